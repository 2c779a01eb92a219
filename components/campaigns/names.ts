/** “A”, “B” and “C” */
export function listNames(named: { name: string }[]): string {
  return new Intl.ListFormat("en-GB").format(new Set(named.map(({ name }) => `“${name}”`)));
}
