<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-orario">
    <comment>Orario school</comment>
    <comment xml:lang="ar">ملف مدرسة من Orario</comment>
    <comment xml:lang="es">Centro de Orario</comment>
    <comment xml:lang="it">Scuola di Orario</comment>
    <sub-class-of type="application/json"/>
    <icon name="orario"/>
    <glob pattern="*.orario"/>
  </mime-type>
</mime-info>
