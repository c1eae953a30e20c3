"use strict";
// The faces that can be seen of a choice of blocks. x runs fastest, then y, then z.

function cellOf(blocks, index) {
  const [nx, ny] = blocks.count;
  return [index % nx, Math.floor(index / nx) % ny, Math.floor(index / (nx * ny))];
}

function placeOf(blocks, cell) {
  const [u, v, w] = blocks.sides;
  return blocks.corner.map((start, n) => start + cell[0] * u[n] + cell[1] * v[n] + cell[2] * w[n]);
}

// Each face is two triangles, and `owners` holds each triangle's block. Faces share no corners,
// or their light would blend across the edges.
function exposedFaces(blocks, isShown) {
  const strides = [1, blocks.count[0], blocks.count[0] * blocks.count[1]];
  const faces = { x: [], y: [], z: [], i: [], j: [], k: [], owners: [] };
  const around = [[0, 0], [1, 0], [1, 1], [0, 1]];
  isShown.forEach((shown, index) => {
    if (!shown) return;
    const cell = cellOf(blocks, index);
    for (let axis = 0; axis < 3; axis++) {
      for (const side of [0, 1]) {
        const isOuter = cell[axis] === side * (blocks.count[axis] - 1);
        if (!isOuter && isShown[index + (2 * side - 1) * strides[axis]]) continue;
        const first = faces.x.length;
        for (const steps of around) {
          const corner = cell.slice();
          corner[axis] += side;
          corner[(axis + 1) % 3] += steps[1 - side];
          corner[(axis + 2) % 3] += steps[side];
          placeOf(blocks, corner).forEach((value, n) => faces["xyz"[n]].push(value));
        }
        faces.i.push(first, first);
        faces.j.push(first + 1, first + 2);
        faces.k.push(first + 2, first + 3);
        faces.owners.push(index, index);
      }
    }
  });
  return faces;
}
