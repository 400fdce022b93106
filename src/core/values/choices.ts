/** A list of allowed values, or an enum. */
export type Choices = readonly (string | number | bigint | boolean)[] | Readonly<Record<string, string | number>>;

/** Maps what a person types to what is stored. A string enum is typed by its values, a numeric one by its names. */
export function choiceMap(choices: Choices): Map<string, unknown> {
  if (Array.isArray(choices)) return new Map(choices.map((choice) => [String(choice), choice]));
  const members = choices as Readonly<Record<string, string | number>>;
  const map = new Map<string, unknown>();
  for (const [name, value] of Object.entries(members)) {
    if (typeof value === 'number') map.set(name, value);
    // A numeric enum also maps each number back to its name; those entries are no members.
    else if (members[value] !== Number(name)) map.set(value, value);
  }
  return map;
}
