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

export const FRAGMENT = `precision highp float;
uniform sampler2D uPicture;
uniform sampler2D uGlow;
uniform sampler2D uHalo;
uniform vec2 uPictureSize;
uniform vec2 uGlowSize;
uniform vec2 uHaloSpan;
varying vec2 vPosition;
varying float vZoom;
varying vec4 vTint;

const float CELL = 4.0;
const float GLOW_GAIN = 1.65;
const float KNEE = 0.55;
const float HALO_DAMPING = 6.0;
const float HALO_IN_AIR = 2.0;
const float HALO_ON_MATTER = 12.0;

// Only the one screen pixel that straddles an edge is mixed, so pixels look sharp and even at any zoom.
vec4 crispPicture() {
  vec2 edge = floor(vPosition + 0.5);
  return texture2D(uPicture, (edge + clamp((vPosition - edge) * max(vZoom, 1.0), -0.5, 0.5)) / uPictureSize);
}

// A cubic B-spline from four linear samples. It hides the grid of cells.
vec3 smoothGlow() {
  vec2 cell = vPosition / CELL - 0.5;
  vec2 f = fract(cell);
  vec2 g = 1.0 - f;
  vec2 second = 2.0 / 3.0 - f * f * (1.0 - 0.5 * f);
  vec2 share = g * g * g / 6.0 + second;
  vec2 low = (cell - f - 0.5 + second / share) / uGlowSize;
  vec2 high = (cell - f + 1.5 + f * f * f / 6.0 / (1.0 - share)) / uGlowSize;
  vec3 above = mix(texture2D(uGlow, vec2(high.x, low.y)).rgb, texture2D(uGlow, low).rgb, share.x);
  vec3 below = mix(texture2D(uGlow, high).rgb, texture2D(uGlow, vec2(low.x, high.y)).rgb, share.x);
  return mix(below, above, share.y);
}

// Bright light eases towards full instead of clipping, so a dense flame keeps its colours.
vec3 eased(vec3 light) {
  vec3 over = max(light - KNEE, 0.0);
  return light - over + over / (1.0 + over * 1.75);
}

void main() {
  vec4 picture = crispPicture();
  vec3 halo = texture2D(uHalo, vPosition / uHaloSpan).rgb;
  // Squaring gives the light back, and the hue's own square deepens its colour.
  vec3 hue = halo / max(max(halo.r, halo.g), max(halo.b, 0.001));
  halo *= halo * hue * hue;
  halo /= 1.0 + HALO_DAMPING * halo;
  vec3 light = eased(GLOW_GAIN * smoothGlow()) + halo * (HALO_IN_AIR + HALO_ON_MATTER * picture.rgb);
  gl_FragColor = vec4(min(picture.rgb + light, 1.0), picture.a) * vTint;
}`
