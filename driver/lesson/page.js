// Steps through the chapters. An element's class k_KEY names it, and each step lists the keys to
// light. Place 0 of a chapter shows its idea and its result; the place after the steps sums it up.
"use strict";

const root = document.documentElement;
const byId = (id) => document.getElementById(id);
const chapters = [...document.querySelectorAll("section")].map(readChapter);
let chapter = chapters[0];
let place = 0;

function readStep(item) {
    const keys = item.dataset.keys.split(" ").filter(Boolean);
    return {
        sentence: item.querySelector("span").textContent,
        figure: item.querySelector("pre")?.textContent ?? "",
        main: new Set(keys.filter((key) => key[0] !== "~")),
        second: new Set(keys.filter((key) => key[0] === "~").map((key) => key.slice(1))),
        stretch: item.dataset.stretch.split(" ").map(Number),
    };
}

// Only what some step lights, with the first place at which one does.
function readParts(section, steps) {
    const first = new Map();
    steps.forEach((step, index) => {
        for (const key of [...step.main, ...step.second])
            if (!first.has(key)) first.set(key, index + 1);
    });
    return [...section.querySelectorAll("[class*=k_]")].flatMap((element) => {
        const key = [...element.classList].find((name) => name.startsWith("k_")).slice(2);
        if (!first.has(key)) return [];
        return [{ element, key, appears: element.closest(".grows") ? first.get(key) : 0 }];
    });
}

function readChapter(section) {
    const steps = [...section.querySelectorAll(".steps li")].map(readStep);
    const lines = Math.max(0, ...steps.map((step) => step.figure.split("\n").length - 1));
    const figure = document.createElement("pre");
    figure.className = "figure";
    figure.style.setProperty("--lines", Math.min(lines, 8));
    if (lines > 0) section.querySelector(".input").append(figure);
    for (const table of section.querySelectorAll("table"))
        table.closest("figure").style.setProperty("--rows", table.rows.length);
    section.classList.toggle("undrawn", !section.querySelector("svg"));
    const notes = section.querySelector(".notes").textContent.trim();
    return {
        section, steps, figure, notes,
        idea: section.querySelector(".idea").textContent,
        parts: readParts(section, steps),
        tape: [...section.querySelectorAll(".tape span")],
        last: steps.length + (notes ? 1 : 0),
        tab: document.createElement("button"),
    };
}

// The scale of each box, when they stand in a line `along` one side of the room.
function shareRoom(boxes, room, along, across, largest) {
    const limit = (box) => Math.min(room[across] / box[across], largest);
    const scales = new Map();
    let left = room[along];
    [...boxes].sort((one, other) => limit(one) - limit(other)).forEach((box, index, sorted) => {
        const wanted = sorted.slice(index).reduce((sum, each) => sum + each[along], 0);
        scales.set(box, Math.min(limit(box), left / wanted));
        left -= box[along] * scales.get(box);
    });
    return boxes.map((box) => scales.get(box));
}

// As large as the room allows, stacked or side by side. What would be too small to read scrolls.
function fitDrawings() {
    const area = chapter.section.querySelector(".drawings");
    const pictures = [...area.querySelectorAll("svg")];
    const boxes = pictures.map((picture) => picture.viewBox.baseVal);
    const rem = parseFloat(getComputedStyle(root).fontSize);
    const isOneScreen = getComputedStyle(chapter.section).display === "grid";
    const room = (columns, rows) => ({
        width: area.clientWidth - columns * 2.2 * rem,
        height: isOneScreen ? area.clientHeight - rows * 3.1 * rem : Infinity,
    });
    const stacked = shareRoom(boxes, room(1, area.children.length), "height", "width", rem / 9);
    const beside = shareRoom(boxes, room(area.children.length, 1), "width", "height", rem / 9);
    const isBeside = isOneScreen && pictures.length > 1 && Math.min(...beside) > Math.min(...stacked);
    area.classList.toggle("beside", isBeside);
    pictures.forEach((picture, index) => {
        const scale = Math.max((isBeside ? beside : stacked)[index], 0.7);
        picture.style.width = `${boxes[index].width * scale}px`;
        picture.style.height = `${boxes[index].height * scale}px`;
    });
}

// Scrolls only the element's own panel, so that the page does not jump about.
function reveal(element, panel) {
    const inner = element.getBoundingClientRect();
    const outer = panel.getBoundingClientRect();
    const margin = Math.min(40, outer.height / 3);
    if (inner.top < outer.top + margin || inner.bottom > outer.bottom)
        panel.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
    if (inner.width < outer.width && (inner.left < outer.left || inner.right > outer.right))
        panel.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
}

function lightParts(step) {
    const inView = new Map();
    for (const { element, key, appears } of chapter.parts) {
        const isMain = step?.main.has(key) ?? false;
        element.classList.toggle("main", isMain);
        element.classList.toggle("second", !isMain && (step?.second.has(key) ?? false));
        element.classList.toggle("later", place > 0 && appears > place);
        if (isMain) inView.set(element.closest(".scroll, .listing"), element);
    }
    inView.forEach(reveal);
}

function lightTape(step) {
    const [begin, end, forward] = step?.stretch ?? [0, 0, 0];
    chapter.tape.forEach((square, at) => {
        square.classList.toggle("done", at < begin);
        square.classList.toggle("main", at >= begin && at < end);
        square.classList.toggle("second", at >= end && at < forward);
    });
    const newest = chapter.tape[Math.max(forward - 1, begin)];
    if (newest) reveal(newest, newest.parentElement);
}

function show(wanted, wantedPlace) {
    const isNew = !wanted.section.classList.contains("open");
    chapter = wanted;
    place = wantedPlace;
    for (const each of chapters) {
        each.section.classList.toggle("open", each === chapter);
        each.tab.ariaCurrent = each === chapter ? "page" : null;
    }
    const step = chapter.steps[place - 1];
    byId("sentence").textContent = step?.sentence ?? (place ? chapter.notes : chapter.idea);
    chapter.figure.replaceChildren(...(step?.figure ?? "").split("\n").map((textContent) =>
        Object.assign(document.createElement("div"), { textContent })));
    byId("place").textContent = `${place} / ${chapter.last}`;
    byId("slider").max = chapter.last;
    byId("slider").value = place;
    byId("back").disabled = place === 0 && chapter === chapters[0];
    byId("next").disabled = place === chapter.last && chapter === chapters.at(-1);
    if (isNew) fitDrawings();
    lightParts(step);
    lightTape(step);
}

// Past either end of a chapter lies its neighbour.
function move(by) {
    const neighbour = chapters[chapters.indexOf(chapter) + by];
    if (place + by >= 0 && place + by <= chapter.last) show(chapter, place + by);
    else if (neighbour) show(neighbour, by > 0 ? 0 : neighbour.last);
}

// Goes to the next step, round and round, that is about this key.
function choose(key) {
    const placesOf = (tone) => chapter.steps.flatMap((step, index) => (step[tone].has(key) ? [index + 1] : []));
    const places = placesOf("main").length ? placesOf("main") : placesOf("second");
    show(chapter, places.find((each) => each > place) ?? places[0]);
}

function onKey(event) {
    const action = {
        ArrowRight: () => move(1), PageDown: () => move(1),
        ArrowLeft: () => move(-1), PageUp: () => move(-1),
        Home: () => show(chapter, 0), End: () => show(chapter, chapter.last),
    }[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
}

// page.html#dfa-3 opens at that chapter and step.
function openAddress() {
    const [name, number] = location.hash.slice(1).split("-");
    const wanted = chapters.find((each) => each.section.dataset.name === name) ?? chapters[0];
    show(wanted, Math.min(parseInt(number) || 0, wanted.last));
}

for (const each of chapters) {
    each.tab.textContent = each.section.dataset.name;
    each.tab.onclick = () => show(each, 0);
    if (chapters.length > 1) byId("tabs").append(each.tab);
    for (const { element, key } of each.parts) {
        element.classList.add("choice");
        element.addEventListener("click", (event) => {
            event.stopPropagation();
            choose(key);
        });
    }
}
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
prefersDark.onchange = () => root.classList.toggle("dark", prefersDark.matches);
prefersDark.onchange();
byId("theme").onclick = () => root.classList.toggle("dark");
byId("back").onclick = () => move(-1);
byId("next").onclick = () => move(1);
byId("slider").oninput = (event) => show(chapter, Number(event.target.value));
addEventListener("keydown", onKey);
addEventListener("resize", fitDrawings);
addEventListener("hashchange", openAddress);
root.classList.add("live");
openAddress();
