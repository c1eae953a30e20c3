"use strict";
// Draws the scene, and makes its controls. Users' names reach the page only as text nodes, and
// never reach plotly, which would read tags in them.

const scene = JSON.parse(document.getElementById("scene").textContent);
const { blocks, samples, words } = scene;
const [plot, controls, readout] = ["plot", "controls", "readout"].map(id => document.getElementById(id));
const MOST_CLASSES = 100; // plotly's colour map has 256 shades, and a class takes two stops
const LIGHT = {
  lighting: { ambient: 0.62, diffuse: 0.46, specular: 0, fresnel: 0, facenormalsepsilon: 0, vertexnormalsepsilon: 0 },
  lightposition: { x: 70, y: 190, z: 0 },
};
const traces = [];

function unpack(text, Kind = Float32Array) {
  const letters = atob(text), bytes = new Uint8Array(letters.length);
  for (let n = 0; n < bytes.length; n++) bytes[n] = letters.charCodeAt(n);
  return new Kind(bytes.buffer);
}

function columns(text, names, Kind) {
  const all = unpack(text, Kind), rows = all.length / 3;
  return Object.fromEntries([...names].map((name, n) => [name, all.slice(n * rows, (n + 1) * rows)]));
}

const figure = value => String(Number(value.toPrecision(4)));
const whole = value => value.toLocaleString("en").replace(/,/g, words.thousands);

// Colours

function classOf(scale, value) {
  if (!scale.isStepped) return scale.values.indexOf(value);
  return scale.values.filter(least => value >= least).length - 1;
}

function valueText(scale, value) {
  const name = scale.isStepped ? undefined : scale.names[classOf(scale, value)];
  return `${scale.title}: ${name === undefined ? figure(value) : name}`;
}

function shading(scale) {
  const colours = scale.colours.slice(0, MOST_CLASSES), count = colours.length;
  if (scale.names.length) {
    const colorscale = colours.flatMap((own, n) => [[n / count, own], [(n + 1) / count, own]]);
    return { colorscale, cmin: 0, cmax: count, showscale: false };
  }
  const colorscale = colours.map((own, n) => [n / (count - 1), own]);
  return { colorscale, cmin: scale.values[0], cmax: scale.values[count - 1], showscale: false };
}

function shadeOf(scale, value) {
  if (scale.names.length) return (classOf(scale, value) % MOST_CLASSES) + 0.5;
  return Math.min(Math.max(value, scale.values[0]), scale.values[scale.values.length - 1]);
}

// Controls

function add(parent, tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return parent.appendChild(element);
}

function addLabel(parent, text, colour, onToggle) {
  const label = add(parent, "label");
  if (onToggle) {
    add(label, "input", { type: "checkbox", checked: true, onchange: event => onToggle(event.target.checked) });
  }
  if (colour) add(label, "span", { className: "swatch" }).style.background = colour;
  label.append(text);
}

function addSlider(parent, id, max, value, onchange) {
  return add(parent, "input", { type: "range", id, min: 0, max, value, onchange });
}

function addKey(parent, scale, onToggle) {
  add(parent, "div", {}, scale.title);
  scale.names.forEach((name, n) => {
    const toggle = onToggle && (isOn => onToggle(scale.values[n], isOn));
    addLabel(parent, name, scale.colours[n % MOST_CLASSES], toggle);
  });
  if (scale.names.length) return;
  add(parent, "div", { className: "ramp" }).style.background = `linear-gradient(90deg, ${scale.colours})`;
  const [low, high] = [scale.values[0], scale.values[scale.values.length - 1]];
  const ends = add(parent, "div", { className: "ends" });
  for (const text of ["≤ " + figure(low), "≥ " + figure(high)]) add(ends, "span", {}, text);
}

// One switch serves the trace and any that go with it.
function addTrace(parent, name, trace, colour, ...others) {
  const places = [trace, ...others].map(own => traces.push({ hoverinfo: "none", ...own }) - 1);
  addLabel(parent, name, colour, visible => Plotly.restyle(plot, { visible }, places));
  return places[0];
}

function lineOf(points, color) {
  return { type: "scatter3d", mode: "lines", hoverinfo: "skip", line: { color, width: 1.2 }, ...columns(points, "xyz") };
}

// The parts of the scene

function addBlocks() {
  const section = add(controls, "section"), values = unpack(blocks.values), hidden = new Set();
  const hasSlider = blocks.cutoffs.length > 0;
  const look = { type: "mesh3d", flatshading: true, intensitymode: "cell", ...LIGHT, ...shading(blocks.scale) };
  const place = addTrace(section, words.blocks, look);
  const redraw = () => {
    const changes = Object.entries(choose()).map(([name, own]) => [name, [own]]);
    return Plotly.restyle(plot, Object.fromEntries(changes), [place]);
  };
  const toggle = (code, isOn) => {
    hidden[isOn ? "delete" : "add"](code);
    redraw();
  };
  addKey(section, blocks.scale, hasSlider ? null : toggle);
  const caption = add(section, "label", { htmlFor: "cutoff" });
  const slider = hasSlider && addSlider(section, "cutoff", blocks.cutoffs.length - 1, blocks.start, redraw);
  if (hasSlider) {
    slider.oninput = () => (caption.textContent = `${words.cutoff}: ${blocks.cutoffs[slider.value]}`);
    slider.oninput();
  }
  const tally = add(section, "div", { className: "small", id: "tally" });
  const direction = add(add(section, "label", {}, words.cutAway + " "), "select", { onchange: redraw });
  for (const [value, word] of [[1, words.alongY], [0, words.alongX], [2, words.fromTop]]) {
    add(direction, "option", { value }, word);
  }
  const depth = addSlider(section, "depth", 100, 0, redraw);
  let owners = [];

  function choose() {
    const axis = Number(direction.value), count = blocks.count[axis];
    const gone = Math.round((depth.value / 100) * (count - 1));
    const least = hasSlider ? blocks.least[slider.value] : -Infinity;
    const isShown = Uint8Array.from(values, (value, index) => {
      if (!(value >= least) || hidden.has(value)) return 0;
      const along = cellOf(blocks, index)[axis];
      return axis === 2 ? along < count - gone : along >= gone;
    });
    tally.textContent = `${words.shown}: ${whole(isShown.reduce((sum, own) => sum + own, 0))}`;
    const { owners: found, ...faces } = exposedFaces(blocks, isShown);
    owners = found;
    // plotly would take an empty mesh for a switched-off one.
    if (!found.length) return { x: [0, 0, 0], y: [0, 0, 0], z: [0, 0, 0], i: [0], j: [1], k: [2], intensity: [0] };
    return { ...faces, intensity: found.map(index => shadeOf(blocks.scale, values[index])) };
  }

  Object.assign(traces[place], choose());
  return [place, triangle => {
    const index = owners[triangle], centre = placeOf(blocks, cellOf(blocks, index).map(own => own + 0.5));
    return [valueText(blocks.scale, values[index]), placeText(centre)];
  }];
}

function addSamples(section) {
  const { scale, names } = samples, points = columns(samples.points, "xyz"), values = unpack(samples.values);
  const holes = samples.holes && unpack(samples.holes, Int32Array);
  const colours = scale ? { color: Array.from(values, own => shadeOf(scale, own)), ...shading(scale) } : { color: "#666" };
  const marker = { size: values.length > 5000 ? 1.2 : values.length > 500 ? 1.6 : 3, line: { width: 0 }, ...colours };
  const place = addTrace(section, words.samples, { type: "scatter3d", mode: "markers", ...points, marker });
  if (scale && JSON.stringify(scale) !== JSON.stringify(blocks && blocks.scale)) addKey(section, scale);
  return [place, row => [
    holes && names[holes[row]],
    scale && valueText(scale, values[row]),
    placeText([points.x[row], points.y[row], points.z[row]]),
  ]];
}

function addMeshes(section, meshes, id, opacity) {
  const places = meshes.map(mesh => {
    const shape = { ...columns(mesh.points, "xyz"), ...columns(mesh.triangles, "ijk", Int32Array) };
    const trace = { type: "mesh3d", color: mesh.colour, opacity, flatshading: true, hoverinfo: "skip", ...LIGHT, ...shape };
    trace.lighting = { ...LIGHT.lighting, ambient: 0.45, diffuse: 0.55 }; // one colour needs more relief
    const contours = mesh.contours ? [lineOf(mesh.contours, mesh.colour)] : [];
    return addTrace(section, mesh.name, trace, mesh.colour, ...contours);
  });
  const change = event => Plotly.restyle(plot, { opacity: Math.max(event.target.value / 20, 0.05) }, places);
  addSlider(add(section, "label", { className: "small" }, words.opacity), id, 20, 20 * opacity, change);
}

function placeText(point) {
  return point.map((own, n) => `${"xyz"[n]} ${(own + scene.origin[n]).toFixed(1)}`).join("   ");
}

// The frame

const longest = Math.max(...scene.bounds.map(([low, high]) => high - low)) || 1;
const ranges = scene.bounds.map(([low, high]) => [low - 0.02 * longest, high + 0.02 * longest]);
const aspect = ranges.map(([low, high]) => (high - low) / longest);

// Marked in true coordinates, at round numbers.
function axisOf(n) {
  const [low, high] = ranges[n].map(own => own + scene.origin[n]);
  const rough = Math.max((high - low) / 6, longest / 14), power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(own => own * power >= rough), marks = [];
  for (let count = Math.ceil(low / step); count * step <= high; count++) marks.push(count * step);
  return {
    title: { text: words["xyz"[n]], font: { size: 13 } },
    range: ranges[n],
    tickvals: marks.map(own => own - scene.origin[n]),
    ticktext: marks.map(own => String(Number(own.toPrecision(12)))),
    tickfont: { size: 11, color: "#666" },
    gridcolor: "#dcdfe3",
    backgroundcolor: "#f8f9fa",
    showbackground: true,
    zeroline: false,
    showspikes: false,
  };
}

function cameraAt([x, y, z]) {
  const narrowness = Math.max(1, (1.25 * plot.clientHeight) / plot.clientWidth);
  const away = (1.17 * narrowness * Math.hypot(...aspect)) / Math.hypot(x, y, z);
  return { eye: { x: x * away, y: y * away, z: z * away }, center: { x: 0, y: 0, z: -0.17 * z * away }, up: { x: 0, y: 0, z: 1 } };
}

// plotly's pointer stops at the first thing that it meets, even a transparent one.
function letPointerThrough() {
  const drawn = (plot._fullLayout.scene || {})._scene;
  if (!drawn || !drawn.glplot) return;
  for (const own of Object.values(drawn.traces)) {
    const shape = own.mesh || own.linePlot;
    if (shape && own.data.hoverinfo === "skip") {
      delete shape.drawPick;
      if (own.data.opacity < 1 || own.linePlot) shape.drawPick = () => {};
    }
  }
  drawn.glplot.update();
}

const describers = new Map(blocks ? [addBlocks()] : []);
if (samples || scene.traces) {
  const section = add(controls, "section");
  if (samples) describers.set(...addSamples(section));
  if (scene.traces) addTrace(section, words.traces, lineOf(scene.traces, "#555"));
}
if (scene.solids) {
  const section = add(controls, "section", {}, add(controls, "div", {}, words.solids));
  addMeshes(section, scene.solids, "solidOpacity", blocks || samples ? 0.2 : 1);
}
if (scene.ground) addMeshes(add(controls, "section"), [{ ...scene.ground, name: words.ground }], "groundOpacity", 0.2);

const eyes = { oblique: [0.55, -1, 0.55], plan: [0, -0.001, 1], north: [0, -1, 0], west: [1, 0, 0] };
const views = add(controls, "section", {}, add(controls, "div", {}, words.view));
for (const [name, eye] of Object.entries(eyes)) {
  add(views, "button", { onclick: () => Plotly.relayout(plot, { "scene.camera": cameraAt(eye) }) }, words[name]);
}

const layout = {
  margin: { l: 0, r: 0, t: 0, b: 0 },
  showlegend: false,
  font: { family: "system-ui, sans-serif" },
  scene: {
    xaxis: axisOf(0),
    yaxis: axisOf(1),
    zaxis: axisOf(2),
    aspectmode: "manual",
    aspectratio: { x: aspect[0], y: aspect[1], z: aspect[2] },
    camera: cameraAt(eyes.oblique),
    dragmode: "turntable",
  },
};
Plotly.newPlot(plot, traces, layout, { displayModeBar: false, responsive: true }).then(() => {
  letPointerThrough();
  plot.on("plotly_afterplot", letPointerThrough);
  plot.on("plotly_unhover", () => (readout.hidden = true));
  plot.on("plotly_hover", ({ points: [point] }) => {
    const describe = describers.get(point.curveNumber);
    readout.hidden = !describe;
    if (describe) readout.textContent = describe(point.pointNumber).filter(Boolean).join("\n");
  });
  document.body.dataset.drawn = "yes";
});
