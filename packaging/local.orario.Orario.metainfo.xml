<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <!-- The project has no domain to name itself after, and no homepage. -->
  <id>local.orario.Orario</id>
  <name>Orario</name>
  <summary>Make, repair and print school timetables</summary>
  <summary xml:lang="ar">إعداد الجداول المدرسية وإصلاحها وطباعتها</summary>
  <summary xml:lang="es">Crea, repara e imprime horarios escolares</summary>
  <summary xml:lang="it">Crea, ripara e stampa l'orario scolastico</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>Enter the teachers, classes, rooms and courses, or bring them from a spreadsheet or from FET, and Orario makes the timetable. Finish it by hand with every free place in sight, have it repaired with few moves when something changes, and print it.</p>
    <p xml:lang="ar">أدخل المعلمين والفصول والقاعات والمقررات، أو استوردها من جدول بيانات أو من FET، ليُعدّ Orario الجدول. أكمله يدويًا وأنت ترى كل موضع شاغر، وأصلحه بنقلات قليلة عند أي تغيير، ثم اطبعه.</p>
    <p xml:lang="es">Introduzca el profesorado, los grupos, las aulas y la carga lectiva, o tráigalos de una hoja de cálculo o de FET, y Orario genera el horario. Termínelo a mano con todas las horas libres a la vista, repárelo con pocos movimientos cuando algo cambie e imprímalo.</p>
    <p xml:lang="it">Inserisci docenti, classi, aule e insegnamenti, o importali da un foglio di calcolo o da FET, e Orario elabora l'orario. Rifiniscilo a mano vedendo ogni posto libero, riparalo con pochi spostamenti quando qualcosa cambia, e stampalo.</p>
  </description>
  <launchable type="desktop-id">orario.desktop</launchable>
  <provides>
    <binary>orario</binary>
    <binary>orario-cli</binary>
    <mediatype>application/x-orario</mediatype>
  </provides>
  <languages>
    <lang>ar</lang>
    <lang>en</lang>
    <lang>es</lang>
    <lang>it</lang>
  </languages>
  <content_rating type="oars-1.1"/>
</component>
