// The theme, the size of the text, and whether the Go shows.
import { find } from "./dom.js";

const scales = [0.875, 1, 1.125, 1.25, 1.5, 1.75, 2];

export function setUpDisplay() {
  const root = document.documentElement;
  const themeButton = find("#theme", HTMLElement);
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : system.matches);
  const label = () => (themeButton.textContent = isDark() ? "Light" : "Dark");
  themeButton.addEventListener("click", () => {
    root.dataset.theme = isDark() ? "light" : "dark";
    label();
  });
  system.addEventListener("change", label);
  label();

  const goButton = find("#go-toggle", HTMLElement);
  goButton.addEventListener("click", () => {
    goButton.textContent = document.body.classList.toggle("without-go") ? "Show Go" : "Hide Go";
  });

  let size = scales.indexOf(1);
  for (const [button, step] of Object.entries({ "#smaller": -1, "#larger": 1 })) {
    find(button, HTMLElement).addEventListener("click", () => {
      size = Math.max(0, Math.min(size + step, scales.length - 1));
      root.style.setProperty("--scale", `${scales[size]}`);
    });
  }
}
