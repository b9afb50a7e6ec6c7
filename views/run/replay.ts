// A replay of a network settling, with the script and the style that its page needs.
import { line, ruleX } from "@observablehq/plot";
import type { Recording } from "../../optimized/trials/recorder.js";
import { renderPlot } from "../figure.js";
import { type Markup, markup } from "../markup.js";
import { PALETTE } from "../palette.js";
import { counted } from "../text.js";

/** One network's energy curve and state matrix, with the controls that `REPLAY_SCRIPT` brings to life. */
export function replaySection(recording: Recording): Markup {
  const { label, cities, positions, rows, columns, frames, curve } = recording;
  const last = frames.length - 1;
  const energy = renderPlot({
    width: 488,
    height: 380,
    marginLeft: 80,
    marginTop: 24,
    marginBottom: 38,
    x: { label: "Step", labelArrow: false, ticks: 6 },
    y: { label: "Energy", labelArrow: false, grid: true, nice: true },
    marks: [
      line([...curve], { x: "step", y: "energy", stroke: PALETTE.blue, strokeWidth: 2, className: "energy" }),
      ruleX([...frames], { x: "step", className: "cursor" }),
    ],
  });
  const sampled = rows < cities || columns < positions;
  return markup`<section class="replay">
<h3>${label === "group" ? "One of the largest groups" : `The ${label} network`}: ${counted(cities, "city", "cities")}, ${counted(positions, "position")}, ${counted(frames[last].step, "step")}</h3>
<div class="panels">
<figure>${energy.svg}</figure>
<figure>
<canvas width="${columns}" height="${rows}" role="img" aria-label="The state matrix"></canvas>
<div class="scale"><span>≤ ${floorOf(recording)}</span><span class="ramp"></span><span>1</span></div>
<figcaption>The neurons' outputs, on a log scale: a row is a city, a column a position.
${positions < cities && "A chain has a row for each end, and only the end at which it is entered lights up."}
${sampled && `Shows ${rows} of the cities, and the greatest output in each of ${columns} runs of positions.`}</figcaption>
</figure>
</div>
<p class="controls">
<button type="button">Play</button>
<input type="range" min="0" max="${last}" value="${formingFrame(recording)}" aria-label="Step of the run">
<output></output>
<label><input type="checkbox" checked> Sort cities by final position</label>
</p>
</section>`;
}

/** The frame at which the tour is forming: that whose positions are nearest to a third decided, on average. */
function formingFrame({ frames, columns }: Recording): number {
  const decided = frames.map(({ outputs }) => {
    const greatest = new Float32Array(columns);
    outputs.forEach((output, cell) => {
      greatest[cell % columns] = Math.max(greatest[cell % columns], output);
    });
    return greatest.reduce((sum, output) => sum + output) / columns;
  });
  const gaps = decided.map((share) => Math.abs(share - (2 * decided[0] + 1) / 3));
  return gaps.indexOf(Math.min(...gaps));
}

/** A run starts with outputs near 1/m, so the colours reach somewhat below that. */
function floorOf({ positions }: Recording): number {
  return Number(`1e-${Math.ceil(Math.log10(4 * positions))}`);
}

/** What the script needs of a recording: a byte a cell. */
export function replayData(recording: Recording): unknown {
  const depth = -Math.log(floorOf(recording));
  const shade = (output: number): number => 255 * (1 + Math.log(output) / depth);
  return recording.frames.map(({ step, energy, outputs }) => ({
    step,
    energy,
    shades: btoa(String.fromCharCode(...Uint8ClampedArray.from(outputs, shade))),
  }));
}

/** From dark to light, so that it reads without telling hues apart. */
const RAMP = [
  [13, 17, 40],
  [0, 114, 178],
  [240, 228, 66],
];

export const REPLAY_STYLE = `
canvas { display: block; width: 100%; max-width: 360px; aspect-ratio: 1; image-rendering: pixelated; outline: 1px solid var(--rule); }
.scale { display: flex; gap: 0.5rem; align-items: center; max-width: 360px; font-size: 13px; margin-top: 0.25rem; }
.ramp { flex: 1; height: 10px; background: linear-gradient(to right, ${RAMP.map((rgb) => `rgb(${rgb})`)}); }
.controls { display: flex; flex-wrap: wrap; gap: 0.75rem; align-items: center; }
.controls button { min-width: 4rem; font: inherit; }
.controls [type=range] { flex: 1 1 14rem; }
.controls output { min-width: 16rem; font-variant-numeric: tabular-nums; }
.cursor line:not(.now) { visibility: hidden; }
`;

export const REPLAY_SCRIPT = `
const RAMP = ${JSON.stringify(RAMP)};
const replays = JSON.parse(document.getElementById("data").textContent);

function colour(shade) {
  const [low, high, share] = shade < 128 ? [RAMP[0], RAMP[1], shade / 128] : [RAMP[1], RAMP[2], (shade - 128) / 127];
  return [...low.map((value, i) => value + share * (high[i] - value)), 255];
}

document.querySelectorAll(".replay").forEach((section, index) => {
  const frames = replays[index].map((frame) => ({ ...frame, shades: atob(frame.shades) }));
  const [canvas, button, slider, sorted, readout] = ["canvas", "button", "[type=range]", "[type=checkbox]", "output"]
    .map((selector) => section.querySelector(selector));
  const { width, height } = canvas;
  const rows = Array.from({ length: height }, (_, row) => row);
  // The far end of a chain is entered nowhere, so its row stays dark and goes last.
  const end = (row) => (frames.at(-1).shades.slice(row * width, (row + 1) * width) + "\\xff").indexOf("\\xff");
  const byEnd = [...rows].sort((a, b) => end(a) - end(b));
  let timer;
  let isUntouched = true;

  function draw() {
    const { step, energy, shades } = frames[slider.valueAsNumber];
    const image = new ImageData(width, height);
    (sorted.checked ? byEnd : rows).forEach((row, y) => {
      for (let x = 0; x < width; x++) image.data.set(colour(shades.charCodeAt(row * width + x)), 4 * (y * width + x));
    });
    canvas.getContext("2d").putImageData(image, 0, 0);
    readout.value = "Step " + step + ", energy " + energy.toPrecision(7);
    slider.ariaValueText = readout.value;
    section.querySelectorAll(".cursor line").forEach((line, i) => line.classList.toggle("now", i === slider.valueAsNumber));
  }
  function pause() {
    isUntouched = false;
    timer = clearInterval(timer);
    button.textContent = "Play";
  }
  function play() {
    if (isUntouched || slider.value === slider.max) slider.value = 0;
    draw();
    button.textContent = "Pause";
    timer = setInterval(() => {
      slider.stepUp();
      draw();
      if (slider.value === slider.max) pause();
    }, 120);
  }

  button.onclick = () => (timer ? pause() : play());
  slider.oninput = () => (pause(), draw());
  sorted.onchange = draw;
  draw();
});
`;
