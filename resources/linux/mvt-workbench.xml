<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-mvt-project">
    <comment>MVT Workbench project</comment>
    <comment xml:lang="zh_CN">MVT Workbench 项目</comment>
    <sub-class-of type="application/json"/>
    <icon name="mvt-workbench"/>
    <glob pattern="*.mvt"/>
  </mime-type>
</mime-info>
