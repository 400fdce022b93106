// The members of the core's own objects that get short names in `dist`. Every byte of the core is read at every start,
// and a minifier cannot tell these from public ones. All entries share the one table, so they still understand each other.
// test/short-names.test.ts refuses a name that anything outside the package could read or write.

/** The most used first, for they get the shortest names. */
export const PRIVATE_MEMBERS = `
  settings parameter table declaration instances trouble findings branch valueAt origins request frames indices frame
  owner fallback typedIndex candidates holding isGiven helping branches gate holders excused rivals twins
  dashArguments implicit deferred inserted joined reserve complainOf mayBeValue isFull originOf scanner masks secrets
  hasInserted programOf noteWriteError digitNames hasSecrets globals checked purpose waitFor minWords maxWords
  lifeline unions isOpen dashArgument unwritten restIndices passed prefixes isStated setsCode dashesOnly isReserved
  instancesInUse blind caseBlind continued nearby rereading peek withEnv express binding caution usual expanded
  warnings toRest contextFor startsHelp skipToHelp wordsIn typedAt fillLinks strangers views bindings explains
  goBackTo cutAt meant holder failures chain record take host screen quiet enter brief id order direct insert factory
  exits envs attempt mirrors hits hit stuck notes attend reread trail token stranger adrift announceTwins
  warnOfAlias complain typed allowance isGuarded latest filled spent known installation
  context isHopeless fail successor unfinished waiting lenient places redirected complaints quote mebibytes
  descriptorOf earlier wanted startUp settable opened advice unseen takeString guesses several scope tryAnswer addTyped
  levels given choose scalars fresh spend usesOf lineNumber role initial requirement isRequired doubtful say bySpelling ended
`
  .trim()
  .split(/\s+/);

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const shortName = (at) => LETTERS[at % LETTERS.length] + ['', '_', '$', '0'][Math.floor(at / LETTERS.length)];

/** The options of esbuild that rename them. */
export const shortNames = {
  mangleProps: new RegExp(`^(?:${PRIVATE_MEMBERS.join('|')})$`),
  mangleQuoted: true,
  mangleCache: Object.fromEntries(PRIVATE_MEMBERS.map((name, at) => [name, shortName(at)])),
};
