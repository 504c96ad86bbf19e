// Notices above the panes. Each subject has one at most.
import { button, find, make } from "./dom.js";

const box = find("#notices", HTMLElement);

/** @param {string} subject */
export function dismiss(subject) {
  box.querySelector(`#notice-${subject}`)?.remove();
}

/**
 * @param {string} subject
 * @param {"error" | "plain"} kind
 * @param {string} message
 * @param {Record<string, () => void>} actions buttons, by their labels
 */
export function notify(subject, kind, message, actions = {}) {
  dismiss(subject);
  const buttons = Object.entries({ ...actions, Close: () => {} }).map(([label, act]) => button("", label, () => {
    dismiss(subject);
    act();
  }));
  const notice = make("p", `notice ${kind}`, make("span", "", message), ...buttons);
  notice.id = `notice-${subject}`;
  box.append(notice);
}
