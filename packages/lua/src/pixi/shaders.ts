// Written in the GLSL that WebGL 1 and 2 share. Positions are in pixels of the field.

export const VERTEX = `
attribute vec2 aPosition;
uniform mat3 uProjectionMatrix;
uniform mat3 uWorldTransformMatrix;
uniform mat3 uTransformMatrix;
uniform vec2 uResolution;
uniform vec4 uWorldColorAlpha;
uniform vec4 uColor;
varying vec2 vPosition;
varying float vZoom;
varying vec4 vTint;

void main() {
  mat3 toClip = uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix;
  gl_Position = vec4((toClip * vec3(aPosition, 1.0)).xy, 0.0, 1.0);
  vPosition = aPosition;
  vZoom = length(toClip[0].xy * uResolution * 0.5);
  vTint = uColor * uWorldColorAlpha;
}`

// Only the one screen pixel that straddles an edge is mixed, so the strokes of letters are even at any zoom.
export const FRAGMENT = `precision highp float;
uniform sampler2D uScreen;
uniform vec2 uSize;
varying vec2 vPosition;
varying float vZoom;
varying vec4 vTint;

void main() {
  vec2 edge = floor(vPosition + 0.5);
  gl_FragColor = texture2D(uScreen, (edge + clamp((vPosition - edge) * max(vZoom, 1.0), -0.5, 0.5)) / uSize) * vTint;
}`
