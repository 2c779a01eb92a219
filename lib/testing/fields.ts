/** A field of each type that the native formats have. */
export const SURVEY_FIELDS = [
  { id: "stars", type: "rating", label: "How was it?", required: true, requiredMessage: "Give us a star" },
  { id: "e-mail", type: "textField", kind: "email", label: "Email", placeholder: "you@example.com" },
  { id: "age", type: "textField", kind: "number", label: "Age", min: 18, max: 120 },
  { id: "size", type: "select", label: "Size", options: ["S @{x}", { value: 2, text: "Medium" }] },
  {
    id: "how",
    type: "radio",
    label: "Reach me",
    options: [{ value: "@{post}\\", text: "By post" }, "Never"],
  },
  { id: "budget", type: "slider", label: "Budget", min: 0.5, max: 3, step: 0.1, value: 1.1 },
  { id: "more", type: "switch", label: "Tell us more" },
  { id: "terms", type: "checkbox", label: "I agree", required: true },
  { id: "why", type: "textField", kind: "multiline", label: "Why?", hint: "A line will do", minLength: 3 },
];

export const everyField = {
  id: "survey",
  type: "form",
  children: [...SURVEY_FIELDS, { id: "send", type: "button", text: "Send", onTap: [{ type: "submit" }] }],
};
