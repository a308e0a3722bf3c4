// Put at the top of a page by pages.sh. It uses the page as a reader would, and then replaces the
// page with one line of JSON on what it saw.
"use strict";
{
    const seen = { errors: [] };
    addEventListener("error", (event) => seen.errors.push(event.message));
    const all = (selector) => [...document.querySelectorAll(selector)];
    const texts = (selector) => all(`section.open ${selector}`).map((each) => each.textContent.trim());
    const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    const element = (id) => document.getElementById(id);

    const look = () => ({
        chapter: document.querySelector("section.open").dataset.name,
        sentence: element("sentence").textContent,
        nodes: texts(".node.main"),
        edges: texts(".edge.main"),
        rows: all("section.open tr.main").map((row) => [...row.cells].map((cell) => cell.textContent.trim()).join(" ")),
        cells: texts("td.main"),
        faded: texts(".node.later"),
        input: texts(".input .main").join(""),
    });

    // Every place of every chapter, until the button is disabled.
    const walk = (button, step) => {
        const places = [look()];
        while (!element(button).disabled && places.length < 1000) {
            step();
            places.push(look());
        }
        return places;
    };

    const visit = () => {
        seen.places = walk("next", () => press("ArrowRight"));
        seen.others = [
            walk("back", () => element("back").click()).reverse(),
            walk("next", () => element("next").click()),
            walk("back", () => press("ArrowLeft")).reverse(),
        ];
        seen.chosen = all(".listing span").map((lexeme) => (lexeme.click(), look()));
        seen.listing = texts(".listing").join("");
        seen.title = document.querySelector("h1").textContent;
        seen.scripts = document.scripts.length;
        seen.foreign = all("img, iframe, link, [src], [href]").length;
        const colour = () => getComputedStyle(document.body).backgroundColor;
        seen.colours = [colour(), (element("theme").click(), colour())];
    };

    addEventListener("load", () => {
        try {
            visit();
        } catch (error) {
            seen.errors.push(String(error));
        }
        const json = JSON.stringify(seen).replace(/[<>&\u00A0]/g, (character) =>
            `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
        document.documentElement.textContent = `\nSEEN ${json}\n`;
    });
}
