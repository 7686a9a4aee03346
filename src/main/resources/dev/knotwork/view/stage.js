// The camera, the lights and the mouse. Z is up, as in CAD systems.
import * as THREE from 'three';
import { OrbitControls } from 'orbit';

const VIEW = new THREE.Vector3(0.8, -1.2, 0.85).normalize();
const MARGIN = 1.15;
const PICK_PIXELS = 4;

export class Stage {
  onPick = () => {};

  constructor(canvas) {
    this.canvas = canvas;
    this.renderer = new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.camera = new THREE.OrthographicCamera();
    this.camera.up.set(0, 0, 1);
    const lamp = new THREE.DirectionalLight('#fff', 2.1);
    lamp.position.set(0.35, 0.75, 1);
    this.camera.add(lamp, lamp.target);
    this.scene = new THREE.Scene().add(this.camera, new THREE.AmbientLight('#fff', 1));
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.addEventListener('change', () => this.draw());
    addEventListener('resize', () => this.draw());
    let pressed;
    canvas.addEventListener('pointerdown', event => (pressed = event));
    canvas.addEventListener('click', event => {
      if (Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) <= PICK_PIXELS) this.onPick(this.pick(event));
    });
  }

  add(models) {
    this.models = models;
    this.scene.add(...models);
  }

  shown() {
    const shapes = [];
    this.scene.updateMatrixWorld();
    this.scene.traverseVisible(object => object.userData.items && shapes.push(object));
    return shapes;
  }

  // The box round all that is shown, in the camera's axes.
  extent() {
    const turn = new THREE.Matrix4().makeRotationFromQuaternion(this.camera.quaternion).invert();
    const box = new THREE.Box3();
    const point = new THREE.Vector3();
    for (const { geometry, matrixWorld } of this.shown()) {
      const map = turn.clone().multiply(matrixWorld);
      const { position } = geometry.attributes;
      for (let i = 0; i < position.count; i++) box.expandByPoint(point.fromBufferAttribute(position, i).applyMatrix4(map));
    }
    return box.isEmpty() ? box.expandByPoint(point.set(0, 0, 0)) : box;
  }

  look(direction) {
    this.camera.position.copy(this.controls.target).add(direction);
    this.camera.lookAt(this.controls.target);
  }

  // Moves the second model to the right of the first, or back into its place.
  spread(apart) {
    if (!this.height) this.look(VIEW);
    const { position } = this.models[1];
    position.set(0, 0, 0);
    if (apart) position.set(MARGIN * this.extent().getSize(new THREE.Vector3()).x, 0, 0).applyQuaternion(this.camera.quaternion);
    this.fit();
  }

  fit() {
    if (!this.height) this.look(VIEW);
    const box = this.extent();
    const size = box.getSize(new THREE.Vector3());
    const reach = size.length() || 1;
    const direction = this.camera.getWorldDirection(new THREE.Vector3()).multiplyScalar(-2 * reach);
    this.controls.target.copy(box.getCenter(new THREE.Vector3())).applyQuaternion(this.camera.quaternion);
    this.look(direction);
    this.height = MARGIN * Math.max(size.y, (size.x * this.canvas.clientHeight) / this.canvas.clientWidth) || reach;
    Object.assign(this.camera, { zoom: 1, near: -8 * reach, far: 12 * reach });
    this.controls.update();
    this.draw();
  }

  draw() {
    const { clientWidth, clientHeight } = this.canvas;
    const top = this.height / 2;
    const right = (top * clientWidth) / clientHeight;
    Object.assign(this.camera, { top, bottom: -top, right, left: -right }).updateProjectionMatrix();
    this.renderer.setDrawingBufferSize(clientWidth, clientHeight, devicePixelRatio);
    this.renderer.render(this.scene, this.camera);
  }

  // A line or a point wins over the face that it lies on.
  pick(event) {
    const { clientWidth, clientHeight } = this.canvas;
    const near = (PICK_PIXELS * this.height) / this.camera.zoom / clientHeight;
    const caster = new THREE.Raycaster();
    caster.setFromCamera(new THREE.Vector2((2 * event.offsetX) / clientWidth - 1, 1 - (2 * event.offsetY) / clientHeight), this.camera);
    caster.ray.origin.addScaledVector(caster.ray.direction, this.camera.near);
    const hits = this.shown().flatMap(object => {
      caster.params.Line.threshold = caster.params.Points.threshold = near / object.matrixWorld.getMaxScaleOnAxis() * object.scale.x;
      return caster.intersectObject(object, false);
    });
    const depth = hit => hit.distance - (hit.face ? 0 : 3 * near);
    return hits.reduce((best, hit) => (best && depth(best) <= depth(hit) ? best : hit), null);
  }
}
