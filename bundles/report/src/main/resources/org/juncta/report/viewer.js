
// Draws coloured triangles that lie in the unit ball, and lets the user turn, move and zoom them.

const VERTEX_SHADER = `#version 300 es
  layout(location = 0) in vec3 position;
  layout(location = 1) in vec4 frontColour; // Alpha holds a bit for each edge on a junction.
  layout(location = 2) in vec4 backColour;  // Alpha is 0 for a hidden triangle.
  uniform mat3 turn;
  uniform vec4 frame;
  out vec3 place, weights;
  flat out vec4 front, back;
  void main() {
    place = position;
    weights = vec3(equal(ivec3(gl_VertexID % 3), ivec3(0, 1, 2)));
    front = frontColour;
    back = backColour;
    vec3 seen = position * turn;
    gl_Position = vec4((seen.xy + frame.zw) * frame.xy, -0.3 * seen.z, 1);
  }`;

const FRAGMENT_SHADER = `#version 300 es
  precision highp float;
  uniform mat3 turn;
  uniform vec4 clip;
  uniform vec3 style; // Mesh lines, junctions, and device pixels to a pixel.
  in vec3 place, weights;
  flat in vec4 front, back;
  out vec4 colour;
  void main() {
    vec3 normal = normalize(cross(normalize(dFdx(place)), normalize(dFdy(place)))) * turn;
    vec3 heights = 1.0 / (fwidth(weights) * style.z);
    vec3 pixels = weights * heights;
    if (back.a == 0.0 || dot(clip.xyz, place) > clip.w) discard;
    float light = 0.68 + 0.36 * abs(dot(normal, normalize(vec3(-0.35, 0.7, 0.6))));
    vec3 paint = (gl_FrontFacing ? front.rgb : back.rgb) / 255.0 * light;
    // Lines fade where triangles are too small to show them.
    float room = smoothstep(2.0, 9.0, max(heights.x, max(heights.y, heights.z)));
    float line = 1.0 - smoothstep(0.0, 0.8, min(pixels.x, min(pixels.y, pixels.z)));
    paint *= 1.0 - 0.35 * style.x * room * line;
    for (int k = 0; k < 3; k++) {
      if ((int(front.a) >> k & 1) == 1) {
        paint = mix(paint, vec3(0.88, 0.05, 0.25), style.y * (1.0 - smoothstep(1.3, 2.2, pixels[k])));
      }
    }
    colour = vec4(paint, 1);
  }`;

const VIEW_HEIGHT = 360;
// Device pixels to one of the figure's, which is also enough for paper.
const VIEW_SCALE = 2;
const SQUARE = [[-1, -1], [1, -1], [1, 1], [-1, -1], [1, 1], [-1, 1]];

class Viewer {
  clip = [0, 0, 0, 1];
  showsPlanes = true;
  lines = true;
  junctions = true;
  // Whether to leave room for a colour bar.
  hasScale = false;
  onmove = () => {};

  // Each of the planes is drawn as a clear square at its z, in its colour. `home` is the first {azimuth, elevation, zoom}.
  constructor(gl, vertices, corners, planes, home) {
    Object.assign(this, {gl, planes, home, count: corners.length, program: gl.createProgram()});
    for (const [type, source] of [[gl.VERTEX_SHADER, VERTEX_SHADER], [gl.FRAGMENT_SHADER, FRAGMENT_SHADER]]) {
      const shader = gl.createShader(type);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
      gl.attachShader(this.program, shader);
    }
    gl.linkProgram(this.program);
    gl.useProgram(this.program);
    gl.enable(gl.DEPTH_TEST);
    this.buffers = [0, 1, 2].map(() => gl.createBuffer());
    const positions = new Float32Array(3 * (corners.length + SQUARE.length * planes.length));
    for (let i = 0; i < 3 * corners.length; i++) positions[i] = vertices[3 * corners[i / 3 | 0] + i % 3];
    positions.set(planes.flatMap(({z}) => SQUARE.flatMap(corner => [...corner, z])), 3 * corners.length);
    this.upload(0, positions, 3, gl.FLOAT);
    this.reset();
    this.listen(gl.canvas);
  }

  reset() {
    Object.assign(this, this.home, {shift: [0, 0]});
  }

  upload(location, values, size, type) {
    const {gl} = this;
    gl.bindBuffer(gl.ARRAY_BUFFER, this.buffers[location]);
    gl.bufferData(gl.ARRAY_BUFFER, values, gl.STATIC_DRAW);
    gl.vertexAttribPointer(location, size, type, false, 0, 0);
    gl.enableVertexAttribArray(location);
  }

  // Each has four bytes for each corner of each triangle.
  paint(front, back) {
    [front, back].forEach((own, side) => {
      const ofPlanes = this.planes.flatMap(({colour}) => SQUARE.flatMap(() => [...colour, side]));
      const all = new Uint8Array(own.length + ofPlanes.length);
      all.set(own);
      all.set(ofPlanes, own.length);
      this.upload(1 + side, all, 4, this.gl.UNSIGNED_BYTE);
    });
    this.draw();
  }

  listen(canvas) {
    const turn = (right, down) => {
      this.azimuth -= right;
      this.elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, this.elevation + down));
    };
    canvas.onpointerdown = event => canvas.setPointerCapture(event.pointerId);
    canvas.onpointermove = ({buttons, shiftKey, movementX, movementY}) => {
      if (!buttons) return;
      if (shiftKey) {
        const step = 2 / Math.min(canvas.clientWidth, canvas.clientHeight) / this.zoom;
        this.shift = [this.shift[0] + step * movementX, this.shift[1] - step * movementY];
      } else {
        turn(movementX / 130, movementY / 130);
      }
      this.move();
    };
    canvas.onwheel = event => {
      if (document.activeElement !== canvas) return;
      event.preventDefault();
      this.zoom *= Math.exp(-Math.sign(event.deltaY) / 8);
      this.move();
    };
    canvas.onkeydown = event => {
      const step = {ArrowLeft: [-1, 0, 0], ArrowRight: [1, 0, 0], ArrowUp: [0, -1, 0], ArrowDown: [0, 1, 0], '+': [0, 0, 1], '-': [0, 0, -1]}[event.key];
      if (!step || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      turn(step[0] / 8, step[1] / 8);
      this.zoom *= Math.exp(step[2] / 8);
      this.move();
    };
    canvas.ondblclick = () => {
      this.reset();
      this.move();
    };
  }

  move() {
    this.draw();
    this.onmove();
  }

  frame() {
    return viewFrom(this.azimuth, this.elevation);
  }

  offset() {
    return [this.shift[0] - (this.hasScale ? 70 / VIEW_HEIGHT / this.zoom : 0), this.shift[1]];
  }

  // To the figure's coordinates.
  project(point) {
    const [right, up] = this.frame();
    const [across, upwards] = plus([dot(point, right), dot(point, up)], this.offset());
    return [(WIDTH + this.zoom * VIEW_HEIGHT * across) / 2, VIEW_HEIGHT * (1 - this.zoom * upwards) / 2];
  }

  // The view as a PNG's address.
  picture(scale) {
    this.draw(scale);
    const url = this.gl.canvas.toDataURL();
    this.draw();
    return url;
  }

  draw(scale = VIEW_SCALE) {
    const {gl} = this;
    const [width, height] = [scale * WIDTH, scale * VIEW_HEIGHT];
    if (gl.canvas.width !== width || gl.canvas.height !== height) Object.assign(gl.canvas, {width, height});
    const [right, up, eye] = this.frame();
    const size = this.zoom * height;
    const uniform = name => gl.getUniformLocation(this.program, name);
    gl.viewport(0, 0, width, height);
    gl.uniformMatrix3fv(uniform('turn'), false, [...right, ...up, ...eye]);
    gl.uniform4f(uniform('frame'), size / width, size / height, ...this.offset());
    gl.uniform4fv(uniform('clip'), this.clip);
    gl.uniform3f(uniform('style'), +this.lines, +this.junctions, scale);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.drawArrays(gl.TRIANGLES, 0, this.count);
    if (this.showsPlanes) this.drawPlanes(uniform, eye[2] > 0);
  }

  // The farthest goes first, since the nearer ones tint it.
  drawPlanes(uniform, fromAbove) {
    const {gl, planes} = this;
    gl.uniform4f(uniform('clip'), 0, 0, 0, 1);
    gl.uniform3f(uniform('style'), 0, 0, 1);
    gl.enable(gl.BLEND);
    gl.enable(gl.POLYGON_OFFSET_FILL);
    gl.polygonOffset(1, 4);
    gl.blendColor(0, 0, 0, 0.35);
    gl.blendFunc(gl.CONSTANT_ALPHA, gl.ONE_MINUS_CONSTANT_ALPHA);
    planes.forEach((_, i) => gl.drawArrays(gl.TRIANGLES, this.count + SQUARE.length * (fromAbove ? i : planes.length - 1 - i), SQUARE.length));
    gl.disable(gl.POLYGON_OFFSET_FILL);
    gl.disable(gl.BLEND);
  }
}
