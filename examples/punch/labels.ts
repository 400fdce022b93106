import { Option } from 'argclass/auto';

export class Labels {
  /** What the work is. */
  @Option({ short: 'm' }) note = '';
  /** A label to sort it by. */
  @Option({ short: 't', long: 'tag', match: /^[\w-]+$/ }) tags: string[] = [];
}
