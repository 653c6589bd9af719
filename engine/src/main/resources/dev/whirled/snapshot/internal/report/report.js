"use strict";
const sections = [...document.querySelectorAll("section:not(.group)")];
const filter = document.getElementById("filter");

filter.addEventListener("input", () => {
  const words = filter.value.toLowerCase().split(/\s+/);
  const matches = section => words.every(word => section.querySelector("h2").textContent.toLowerCase().includes(word));
  for (const section of sections) {
    const group = section.closest(".group");
    section.hidden = !matches(section) && !(group && matches(group));
  }
  for (const group of document.querySelectorAll(".group")) {
    group.hidden = !group.querySelector("section:not([hidden])");
    group.querySelector(".members").open = !group.hidden && !matches(group);
  }
  const shown = sections.filter(section => !section.hidden).length;
  document.getElementById("shown").textContent = shown < sections.length ? `${shown} of ${sections.length} shown` : "";
});

document.getElementById("marks").addEventListener("change", event =>
  document.body.classList.toggle("unmarked", !event.target.checked));

for (const nav of document.querySelectorAll("nav")) {
  const steps = [...nav.parentElement.querySelectorAll(":scope > .step")];
  const slider = nav.querySelector("input");
  const show = index => {
    slider.value = index;
    steps.forEach((step, i) => step.hidden = i !== slider.valueAsNumber);
  };
  const differenceFrom = from => steps.findIndex((step, i) => i >= from && step.classList.contains("differs"));
  slider.addEventListener("input", () => show(slider.valueAsNumber));
  nav.querySelector(".back").addEventListener("click", () => show(slider.valueAsNumber - 1));
  nav.querySelector(".forward").addEventListener("click", () => show(slider.valueAsNumber + 1));
  nav.querySelector(".skip")?.addEventListener("click", () => {
    const next = differenceFrom(slider.valueAsNumber + 1);
    show(next < 0 ? differenceFrom(0) : next);
  });
}

for (const button of document.querySelectorAll(".approve button")) {
  button.addEventListener("click", () => {
    const command = button.previousElementSibling;
    getSelection().selectAllChildren(command);
    navigator.clipboard?.writeText(command.textContent).then(() => button.textContent = "Copied", () => {});
  });
}
