<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-steadyplan">
    <comment>Steadyplan project</comment>
    <comment xml:lang="pl">Projekt Steadyplan</comment>
    <sub-class-of type="application/json"/>
    <icon name="steadyplan"/>
    <glob pattern="*.splan"/>
  </mime-type>
</mime-info>
