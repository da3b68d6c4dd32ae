<?xml version="1.0" encoding="UTF-8"?>
<component type="addon">
  <id>org.frond.Frond</id>
  <extends>org.gimp.GIMP</extends>
  <name>Frond</name>
  <summary>Iterated function systems and fractal flames</summary>
  <description>
    <p>
      Shape a fractal by dragging parallelograms, and draw it into a layer, as a live filter, as a
      seamless texture or as an animation. Frond opens flame, Fractint and IFS Fractal files.
    </p>
  </description>
  <developer id="org.frond">
    <name>The Frond project</name>
  </developer>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <provides>
    <binary>frond</binary>
  </provides>
  <releases>
    <release version="0.2.0" date="2026-12-20"/>
    <release version="0.1.0" date="2026-12-19"/>
  </releases>
</component>
