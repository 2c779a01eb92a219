import type { Expression } from "./tree";

const isText = (part: Expression): boolean => part.op === "value" && typeof part.value === "string";

/** Whether some of the result is text that the card's author wrote. */
function hasWrittenText(part: Expression): boolean {
  return isText(part) || (part.op === "+" && part.args.some(hasWrittenText));
}

/** The tree with `change` applied to each way that a choice can go. */
function mapChoices(part: Expression, change: (result: Expression) => Expression): Expression {
  if (part.op !== "?:" && part.op !== "??" && part.op !== "||" && part.op !== "&&") return change(part);
  const tests = part.op === "?:" || part.op === "&&";
  return {
    ...part,
    args: part.args.map((arg, index) => (tests && index === 0 ? arg : mapChoices(arg, change))),
  };
}

function encodePiece(piece: Expression): Expression {
  if (piece.op === "||") return { op: "url", args: [piece] };
  return mapChoices(piece, (part) => {
    if (isText(part)) return part;
    return part.op === "+" && hasWrittenText(part)
      ? { op: "+", args: part.args.map(encodePiece) }
      : { op: "url", args: [part] };
  });
}

/** An expression that gives a whole address, with the values that it adds to one percent-encoded: `'/p/' + id`. */
export function encodeJoinedValues(address: Expression): Expression {
  return mapChoices(address, (part) =>
    part.op === "+" ? { op: "+", args: part.args.map(encodePiece) } : part,
  );
}
