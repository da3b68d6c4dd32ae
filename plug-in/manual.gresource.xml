<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/frond/manual">
    <file>tutorial.md</file>
    <file>editor.md</file>
    <file>fitting.md</file>
    <file>textures.md</file>
    <file>zoom.md</file>
    <file>escape.md</file>
    <file>animation.md</file>
    <file>filter.md</file>
    <file>flames.md</file>
    <file>formats.md</file>
    <file>scripting.md</file>
    <file>command-line.md</file>
    <file>scenes.md</file>
    <file>images/editor.png</file>
    <file>images/tutorial-fern.png</file>
    <file>images/tutorial-leaf.png</file>
    <file>images/tutorial-texture.png</file>
  </gresource>
</gresources>
