<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/frond">
    <file>presets/fern-slender.frond</file>
    <file>presets/fern.frond</file>
    <file>presets/sierpinski.frond</file>
    <file>presets/spiral-discs.frond</file>
    <file>presets/spiral-glow.frond</file>
    <file>presets/spiral.frond</file>
    <file>presets/van-wijk-2c.frond</file>
    <file>presets/van-wijk-3b.frond</file>
    <file>shaders/copy.glsl</file>
    <file>shaders/copy.vert</file>
    <file>shaders/fill.frag</file>
    <file>shaders/mass.frag</file>
    <file>shaders/prelude.glsl</file>
    <file>shaders/shape.frag</file>
    <file>shaders/shape.glsl</file>
    <file>shaders/smooth.frag</file>
  </gresource>
</gresources>
