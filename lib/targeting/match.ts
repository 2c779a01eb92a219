import { childrenOf, type Audience, type RuleAttribute } from "./audience";
import { compileRule, typeOfRule, type Facts, type Test } from "./rule";

/** What audiences can refer to. */
export interface Directory {
  attributes: readonly RuleAttribute[];
  saved: ReadonlyMap<string, { name: string; audience: Audience }>;
  /** `ids` is left out where a list is only to be named. */
  lists: ReadonlyMap<string, { name: string; ids?: ReadonlySet<string> }>;
}

/** Turns audiences into functions, once, so that a delivery does no parsing. */
export function createCompiler({ attributes, saved, lists }: Directory): (audience: Audience) => Test {
  const savedTests = new Map<string, Test>();

  function compileSaved(id: string): Test {
    const audience = saved.get(id)?.audience;
    if (!savedTests.has(id) && audience) savedTests.set(id, oncePerRequest(compile(audience)));
    return savedTests.get(id) ?? (() => false);
  }

  function compile(audience: Audience): Test {
    if ("attribute" in audience) return compileRule(audience, typeOfRule(audience, attributes));
    if ("saved" in audience) return compileSaved(audience.saved);
    if ("list" in audience) {
      const ids = lists.get(audience.list)?.ids;
      return ({ user }) => user.id !== undefined && ids?.has(user.id) === true;
    }
    const tests = childrenOf(audience).map(compile);
    if ("all" in audience) return (facts) => tests.every((test) => test(facts));
    return (facts) => tests.some((test) => test(facts)) === "any" in audience;
  }

  return compile;
}

/** Saved audiences that each name another several times would otherwise cost the product of those times. */
function oncePerRequest(test: Test): Test {
  const results = new WeakMap<Facts, boolean>();
  return (facts) => {
    if (!results.has(facts)) results.set(facts, test(facts));
    return results.get(facts) === true;
  };
}
