<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Solvers</name>
    <message>
        <source>Temperature until the timetable is feasible; a broken must weighs 1 at first</source>
        <translation>Temperatura hasta que el horario es válido; una obligación incumplida pesa 1 al principio</translation>
    </message>
    <message>
        <source>What a must gains for every 400 steps in which it stays broken</source>
        <translation>Peso que gana una obligación por cada 400 pasos en que sigue incumplida</translation>
    </message>
    <message>
        <source>Weight of a typical wish until the timetable is feasible</source>
        <translation>Peso de una preferencia típica hasta que el horario es válido</translation>
    </message>
    <message>
        <source>Temperature at the start of each cycle of polishing, in typical wishes</source>
        <translation>Temperatura al inicio de cada ciclo de pulido, en preferencias típicas</translation>
    </message>
    <message>
        <source>Temperature at the end of each cycle</source>
        <translation>Temperatura al final de cada ciclo</translation>
    </message>
    <message>
        <source>Most lessons that one chain pushes aside</source>
        <translation>Máximo de sesiones que desplaza una cadena</translation>
    </message>
    <message>
        <source>Effort for fresh starts while the search is stalled, relative to the search itself</source>
        <translation>Esfuerzo en reinicios mientras la búsqueda está estancada, respecto a la propia búsqueda</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Kempe chains under rule weights that adapt to what is hard. The best choice for nearly every school.</source>
        <translation>Cadenas de Kempe con pesos que se adaptan a las reglas difíciles. La mejor opción para casi cualquier centro.</translation>
    </message>
    <message>
        <source>Timetables in the population</source>
        <translation>Horarios de la población</translation>
    </message>
    <message>
        <source>Chance that a pair is crossed</source>
        <translation>Probabilidad de cruzar una pareja</translation>
    </message>
    <message>
        <source>Chance that a teacher&apos;s line swaps two hours</source>
        <translation>Probabilidad de que la fila de un docente intercambie dos horas</translation>
    </message>
    <message>
        <source>Chance that a line swaps two runs of hours</source>
        <translation>Probabilidad de que una fila intercambie dos series de horas</translation>
    </message>
    <message>
        <source>Chance that a line swaps two days</source>
        <translation>Probabilidad de que una fila intercambie dos días</translation>
    </message>
    <message>
        <source>How much likelier the best is to reproduce than the worst</source>
        <translation>Cuánto más probable es que se reproduzca el mejor que el peor</translation>
    </message>
    <message>
        <source>1 carries the best timetable into the next generation</source>
        <translation>1 pasa el mejor horario a la generación siguiente</translation>
    </message>
    <message>
        <source>Cost of a broken must in selection, in typical wishes</source>
        <translation>Coste de una obligación incumplida en la selección, en preferencias típicas</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>Genético</translation>
    </message>
    <message>
        <source>Breeds a population of timetables by exchanging and mutating teachers&apos; weeks, and repairs the clashes.</source>
        <translation>Hace evolucionar una población de horarios intercambiando y mutando las semanas de los docentes, y repara los solapes.</translation>
    </message>
    <message>
        <source>Memetic</source>
        <translation>Memético</translation>
    </message>
    <message>
        <source>The genetic algorithm, with each new timetable improved by local search.</source>
        <translation>El algoritmo genético, con cada horario nuevo mejorado por búsqueda local.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparación</translation>
    </message>
    <message>
        <source>Mends every broken must, and moves as few lessons as it can.</source>
        <translation>Corrige todas las obligaciones incumplidas moviendo el mínimo de sesiones.</translation>
    </message>
    <message>
        <source>Moves weighed in each step</source>
        <translation>Movimientos evaluados en cada paso</translation>
    </message>
    <message>
        <source>Fewest steps for which a lesson may not return</source>
        <translation>Mínimo de pasos en que una sesión no puede volver</translation>
    </message>
    <message>
        <source>Most steps for which a lesson may not return</source>
        <translation>Máximo de pasos en que una sesión no puede volver</translation>
    </message>
    <message>
        <source>First cost of a broken must, in typical wishes</source>
        <translation>Coste inicial de una obligación incumplida, en preferencias típicas</translation>
    </message>
    <message>
        <source>Share of that cost that a must gains in each step in which it stays broken</source>
        <translation>Parte de ese coste que gana una obligación en cada paso en que sigue incumplida</translation>
    </message>
    <message>
        <source>Steps without progress before a relaxation</source>
        <translation>Pasos sin progreso antes de una relajación</translation>
    </message>
    <message>
        <source>Length of a relaxation; 0 for none</source>
        <translation>Duración de una relajación; 0 para ninguna</translation>
    </message>
    <message>
        <source>Cost of a broken must during a relaxation, in typical wishes</source>
        <translation>Coste de una obligación incumplida durante una relajación, en preferencias típicas</translation>
    </message>
    <message>
        <source>Tabu search</source>
        <translation>Búsqueda tabú</translation>
    </message>
    <message>
        <source>Always makes the best move in sight, never undoes a recent one, and relaxes the musts when it is stuck.</source>
        <translation>Hace siempre el mejor movimiento a la vista, nunca deshace uno reciente y relaja las obligaciones si se atasca.</translation>
    </message>
    <message>
        <source>First temperature, in typical wishes</source>
        <translation>Temperatura inicial, en preferencias típicas</translation>
    </message>
    <message>
        <source>What the temperature is multiplied by after each plateau</source>
        <translation>Factor por el que se multiplica la temperatura tras cada meseta</translation>
    </message>
    <message>
        <source>Steps at each temperature, for each lesson</source>
        <translation>Pasos a cada temperatura, por sesión</translation>
    </message>
    <message>
        <source>Cost of a broken must, in typical wishes</source>
        <translation>Coste de una obligación incumplida, en preferencias típicas</translation>
    </message>
    <message>
        <source>1 goes back to the first temperature when the search is frozen</source>
        <translation>1 vuelve a la temperatura inicial cuando la búsqueda se congela</translation>
    </message>
    <message>
        <source>Simulated annealing</source>
        <translation>Recocido simulado</translation>
    </message>
    <message>
        <source>Accepts ever fewer worsening moves, and is reheated or relaxed when it freezes.</source>
        <translation>Acepta cada vez menos movimientos que empeoran, y se recalienta o se relaja al congelarse.</translation>
    </message>
    <message>
        <source>Without chains: broken musts that a timetable may have before it is filtered</source>
        <translation>Sin cadenas: obligaciones incumplidas que puede tener un horario antes de filtrarlo</translation>
    </message>
    <message>
        <source>Without chains: cost of a broken must in local search, in typical wishes</source>
        <translation>Sin cadenas: coste de una obligación incumplida en la búsqueda local, en preferencias típicas</translation>
    </message>
    <message>
        <source>With chains: moves spent on each new timetable at first, for each lesson</source>
        <translation>Con cadenas: movimientos dedicados al principio a cada horario nuevo, por sesión</translation>
    </message>
    <message>
        <source>What that is multiplied by after a generation without progress</source>
        <translation>Factor por el que se multiplican tras una generación sin progreso</translation>
    </message>
    <message>
        <source>1 for a greedy start and chains of lessons; 0 for a random start and swaps within one teacher&apos;s line</source>
        <translation>1 para un inicio voraz y cadenas de sesiones; 0 para un inicio aleatorio e intercambios en la fila de un docente</translation>
    </message>
    <message>
        <source>Steps after which those gains shrink by a tenth</source>
        <translation>Pasos tras los que esos aumentos bajan una décima parte</translation>
    </message>
    <message>
        <source>Share of the children in which two lessons change places</source>
        <translation>Parte de los hijos en que dos sesiones intercambian su lugar</translation>
    </message>
    <message>
        <source>Generations without progress after which the run ends</source>
        <translation>Generaciones sin progreso tras las que termina la ejecución</translation>
    </message>
    <message>
        <source>Genetic, on orders</source>
        <translation>Genético, de órdenes</translation>
    </message>
    <message>
        <source>Breeds the order in which lessons are placed. Each takes the first time that fits.</source>
        <translation>Hace evolucionar el orden en que se colocan las sesiones. Cada una toma la primera hora en que cabe.</translation>
    </message>
    <message>
        <source>Memetic, on orders</source>
        <translation>Memético, de órdenes</translation>
    </message>
    <message>
        <source>Breeds the order in which lessons are placed. Each takes the best time that is left.</source>
        <translation>Hace evolucionar el orden en que se colocan las sesiones. Cada una toma la mejor hora que queda.</translation>
    </message>
    <message>
        <source>Candidates for each course</source>
        <translation>Candidatos para cada asignación</translation>
    </message>
    <message>
        <source>Generations for each course</source>
        <translation>Generaciones para cada asignación</translation>
    </message>
    <message>
        <source>Times that every course is settled; 0 for as long as the run lasts</source>
        <translation>Veces que se resuelve cada asignación; 0 para toda la ejecución</translation>
    </message>
    <message>
        <source>Chance that a gene is drawn afresh</source>
        <translation>Probabilidad de volver a sortear un gen</translation>
    </message>
    <message>
        <source>Candidates of which the best becomes a parent</source>
        <translation>Candidatos de los que el mejor pasa a ser progenitor</translation>
    </message>
    <message>
        <source>Scale of the difference between two candidates</source>
        <translation>Escala de la diferencia entre dos candidatos</translation>
    </message>
    <message>
        <source>Chance that a gene comes from the mutant</source>
        <translation>Probabilidad de que un gen venga del mutante</translation>
    </message>
    <message>
        <source>Real-coded genetic</source>
        <translation>Genético real</translation>
    </message>
    <message>
        <source>Settles one course after the other, breeding its teacher, room and times as numbers.</source>
        <translation>Resuelve una asignación tras otra, haciendo evolucionar su docente, aula y horas como números.</translation>
    </message>
    <message>
        <source>Differential evolution</source>
        <translation>Evolución diferencial</translation>
    </message>
    <message>
        <source>Settles one course after the other, moving each candidate by the difference between two others.</source>
        <translation>Resuelve una asignación tras otra, moviendo cada candidato según la diferencia entre otros dos.</translation>
    </message>
    <message>
        <source>Random moves tried in each child, for each lesson</source>
        <translation>Movimientos aleatorios probados en cada hijo, por sesión</translation>
    </message>
    <message>
        <source>Grouping genetic</source>
        <translation>Genético de agrupación</translation>
    </message>
    <message>
        <source>Breeds timetables without clashes by exchanging whole periods.</source>
        <translation>Hace evolucionar horarios sin solapes intercambiando horas enteras.</translation>
    </message>
    <message>
        <source>Share of the new timetables that come from recombination</source>
        <translation>Parte de los horarios nuevos que viene de la recombinación</translation>
    </message>
    <message>
        <source>Periods that are emptied and filled again in each child</source>
        <translation>Horas que se vacían y se rellenan en cada hijo</translation>
    </message>
    <message>
        <source>Share of each generation in which lessons are shoved</source>
        <translation>Parte de cada generación en que se empujan sesiones</translation>
    </message>
    <message>
        <source>Periods that the clique search fills in each child</source>
        <translation>Horas que la búsqueda de cliques llena en cada hijo</translation>
    </message>
    <message>
        <source>1 shoves aside the lessons with the least shove index; 0 those with the fewest students</source>
        <translation>1 aparta las sesiones de menor índice de empuje; 0, las de menos alumnos</translation>
    </message>
    <message>
        <source>What a lesson&apos;s shove index gains when it is pushed out</source>
        <translation>Aumento del índice de empuje de una sesión al ser expulsada</translation>
    </message>
    <message>
        <source>Memetic, with shoving</source>
        <translation>Memético, con empujes</translation>
    </message>
    <message>
        <source>Breeds timetables without clashes, and shoves the unplaced lessons in.</source>
        <translation>Hace evolucionar horarios sin solapes, y mete a empujones las sesiones sin colocar.</translation>
    </message>
</context>
<context>
    <name>orario::Text</name>
    <message>
        <source>Makes school timetables.</source>
        <translation>Genera horarios escolares.</translation>
    </message>
    <message>
        <source>An Orario school or a FET file to open.</source>
        <translation>Un centro de Orario o un archivo de FET para abrir.</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2, found &quot;%3&quot;</source>
        <translation>se esperaba un número entero de %1 a %2 y se encontró &quot;%3&quot;</translation>
    </message>
    <message>
        <source>expected a number from %1 to %2, found &quot;%3&quot;</source>
        <translation>se esperaba un número de %1 a %2 y se encontró &quot;%3&quot;</translation>
    </message>
    <message>
        <source>solver %1 has no parameter &quot;%2&quot;; see orario-cli solvers</source>
        <translation>el método %1 no tiene el parámetro &quot;%2&quot;; consulte orario-cli solvers</translation>
    </message>
    <message>
        <source>a command is missing</source>
        <translation>falta una orden</translation>
    </message>
    <message>
        <source>there is no command &quot;%1&quot;; see orario-cli --help</source>
        <translation>no existe la orden &quot;%1&quot;; consulte orario-cli --help</translation>
    </message>
    <message numerus="yes">
        <source>expected %n file name(s), found %1; see orario-cli --help</source>
        <translation>
            <numerusform>se esperaba %n nombre de archivo y hay %1; consulte orario-cli --help</numerusform>
            <numerusform>se esperaban %n nombres de archivo y hay %1; consulte orario-cli --help</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 s   best so far: hard cost %2, soft cost %3</source>
        <translation>%1 s   mejor hasta ahora: coste duro %2, coste blando %3</translation>
    </message>
    <message>
        <source>The timetable was not saved; give -o OUT to keep it.</source>
        <translation>El horario no se ha guardado; indique -o OUT para conservarlo.</translation>
    </message>
    <message>
        <source>there is not enough memory for this school</source>
        <translation>no hay memoria suficiente para este centro</translation>
    </message>
    <message>
        <source>wish (%1): %2</source>
        <translation>preferencia (%1): %2</translation>
    </message>
    <message>
        <source>must: %1</source>
        <translation>obligación: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) moved</source>
        <translation>
            <numerusform>%n sesión movida</numerusform>
            <numerusform>%n sesiones movidas</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2. %3</source>
        <comment>solver name, title, help</comment>
        <translation>%1: %2. %3</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (de %2 a %3)</translation>
    </message>
    <message>
        <source>not placed</source>
        <translation>sin colocar</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>time, room</comment>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <comment>time, teacher</comment>
        <translation>%1 con %2</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <comment>lesson, old place, new place</comment>
        <translation>%1: %2 → %3</translation>
    </message>
    <message>
        <source>%1 has %2 then</source>
        <translation>%1 tiene %2 a esa hora</translation>
    </message>
    <message>
        <source>%1 teaches %2 then</source>
        <translation>%1 imparte %2 a esa hora</translation>
    </message>
    <message>
        <source>%1 is taken by %2 then</source>
        <translation>%1 está ocupada por %2 a esa hora</translation>
    </message>
    <message>
        <source>against “%1”</source>
        <translation>va contra «%1»</translation>
    </message>
    <message>
        <source>helps “%1”</source>
        <translation>favorece «%1»</translation>
    </message>
    <message>
        <source>It is here now</source>
        <translation>Ahora está aquí</translation>
    </message>
    <message>
        <source>An equal lesson is here already</source>
        <translation>Aquí ya hay una sesión igual</translation>
    </message>
    <message>
        <source>The lesson would run past the end of the day</source>
        <translation>La sesión acabaría después del final de la jornada</translation>
    </message>
    <message>
        <source>It would break “%1”</source>
        <translation>Incumpliría «%1»</translation>
    </message>
    <message>
        <source>Swap with %1</source>
        <translation>Intercambio con %1</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>; </source>
        <comment>between reasons</comment>
        <translation>; </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n lesson(s) at once on %2: %3</source>
        <translation>
            <numerusform>%1 tiene %n sesión a la vez (%2): %3</numerusform>
            <numerusform>%1 tiene %n sesiones a la vez (%2): %3</numerusform>
        </translation>
    </message>
    <message>
        <source>A lesson of %1 is not placed</source>
        <translation>Una sesión de %1 está sin colocar</translation>
    </message>
    <message>
        <source>A lesson of %1 falls in a break</source>
        <translation>Una sesión de %1 cae en un descanso</translation>
    </message>
    <message>
        <source>A lesson of %1 is not at its fixed hour</source>
        <translation>Una sesión de %1 no está en su hora fija</translation>
    </message>
    <message>
        <source>A lesson of %1 does not have the room that it needs</source>
        <translation>Una sesión de %1 no tiene el aula que necesita</translation>
    </message>
    <message>
        <source>A lesson of %1 is in a room that is too small</source>
        <translation>Una sesión de %1 está en un aula demasiado pequeña</translation>
    </message>
    <message>
        <source>A lesson of %1 does not have one room from each set of its suite</source>
        <translation>Una sesión de %1 no tiene un aula de cada conjunto de su aula compuesta</translation>
    </message>
    <message>
        <source>The lessons of %1 have different teachers</source>
        <translation>Las sesiones de %1 tienen docentes distintos</translation>
    </message>
    <message>
        <source>No teacher is qualified for %1</source>
        <translation>Ningún docente está habilitado para %1</translation>
    </message>
    <message>
        <source>Not met on %1: “%2”</source>
        <translation>No se cumple (%1): «%2»</translation>
    </message>
    <message>
        <source>Not met: “%1”</source>
        <translation>No se cumple: «%1»</translation>
    </message>
    <message>
        <source>The school has no lessons</source>
        <translation>El centro no tiene sesiones</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s), none placed yet</source>
        <translation>
            <numerusform>%n sesión, aún sin colocar</numerusform>
            <numerusform>%n sesiones, ninguna colocada aún</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>All %n lesson(s) placed</source>
        <translation>
            <numerusform>La única sesión está colocada</numerusform>
            <numerusform>Las %n sesiones colocadas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n lesson(s) not placed</source>
        <translation>
            <numerusform>%1 de %n sesión sin colocar</numerusform>
            <numerusform>%1 de %n sesiones sin colocar</numerusform>
        </translation>
    </message>
    <message>
        <source>no clashes or broken musts</source>
        <translation>sin solapes ni obligaciones incumplidas</translation>
    </message>
    <message numerus="yes">
        <source>%n clash(es) or broken must(s)</source>
        <translation>
            <numerusform>%n solape u obligación incumplida</numerusform>
            <numerusform>%n solapes u obligaciones incumplidas</numerusform>
        </translation>
    </message>
    <message>
        <source>every wish met</source>
        <translation>todas las preferencias cumplidas</translation>
    </message>
    <message numerus="yes">
        <source>%n wish(es) unmet, costing %1</source>
        <translation>
            <numerusform>%n preferencia sin cumplir, con coste %1</numerusform>
            <numerusform>%n preferencias sin cumplir, con coste %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n imported rule(s) not checked</source>
        <translation>
            <numerusform>%n regla importada sin comprobar</numerusform>
            <numerusform>%n reglas importadas sin comprobar</numerusform>
        </translation>
    </message>
    <message>
        <source> · </source>
        <comment>between the parts of a status line</comment>
        <translation> · </translation>
    </message>
    <message>
        <source>a class is divided into at least two parts</source>
        <translation>un grupo se divide al menos en dos subgrupos</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>class, part</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a whole number of periods, such as 4, nor a pattern such as 2+1+1</source>
        <translation>&quot;%1&quot; no es un número entero de horas, como 4, ni un reparto como 2+1+1</translation>
    </message>
    <message>
        <source>a lesson lasts 1 to %1 periods, not %2</source>
        <translation>una sesión dura de 1 a %1 horas, no %2</translation>
    </message>
    <message>
        <source>a course has at most %1 lessons</source>
        <translation>una asignación tiene como máximo %1 sesiones</translation>
    </message>
    <message>
        <source>This rule is about tags. Give some courses a tag first, on the Courses page.</source>
        <translation>Esta regla trata de etiquetas. Ponga antes una etiqueta a alguna asignación, en la página Asignaciones.</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) will be deleted: %1.</source>
        <translation>
            <numerusform>Se eliminará %n asignación: %1.</numerusform>
            <numerusform>Se eliminarán %n asignaciones: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) will have no teacher: %1.</source>
        <translation>
            <numerusform>%n asignación quedará sin docente: %1.</numerusform>
            <numerusform>%n asignaciones quedarán sin docente: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) will no longer mention it: %1.</source>
        <translation>
            <numerusform>%n asignación dejará de mencionarlo: %1.</numerusform>
            <numerusform>%n asignaciones dejarán de mencionarlo: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) of the class will be deleted.</source>
        <translation>
            <numerusform>Se eliminará %n subgrupo.</numerusform>
            <numerusform>Se eliminarán %n subgrupos.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) will be deleted: %1.</source>
        <translation>
            <numerusform>Se eliminará %n regla: %1.</numerusform>
            <numerusform>Se eliminarán %n reglas: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) will no longer have a place in the timetable.</source>
        <translation>
            <numerusform>%n sesión perderá su lugar en el horario.</numerusform>
            <numerusform>%n sesiones perderán su lugar en el horario.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n imported item(s) that Orario keeps for FET will be deleted.</source>
        <translation>
            <numerusform>Se eliminará %n elemento importado que Orario conserva para FET.</numerusform>
            <numerusform>Se eliminarán %n elementos importados que Orario conserva para FET.</numerusform>
        </translation>
    </message>
    <message>
        <source>the file cannot be written (%1)</source>
        <translation>no se puede escribir el archivo (%1)</translation>
    </message>
    <message>
        <source>%1, all</source>
        <translation>%1, todos</translation>
    </message>
    <message>
        <source>terms</source>
        <translation>trimestres</translation>
    </message>
    <message>
        <source>block planning</source>
        <translation>planificación por bloques</translation>
    </message>
    <message>
        <source>mornings-afternoons</source>
        <translation>mañanas-tardes</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 is not understood and was left out (%n time(s), first on line %3).</source>
        <translation>
            <numerusform>%1 en %2 no se reconoce y se ha omitido (%n vez, en la línea %3).</numerusform>
            <numerusform>%1 en %2 no se reconoce y se ha omitido (%n veces, la primera en la línea %3).</numerusform>
        </translation>
    </message>
    <message>
        <source>this is not a FET file</source>
        <translation>esto no es un archivo de FET</translation>
    </message>
    <message>
        <source>this is XML, but not a FET file: it begins with &lt;%1&gt;</source>
        <translation>esto es XML, pero no un archivo de FET: empieza por &lt;%1&gt;</translation>
    </message>
    <message>
        <source>this file is in FET&apos;s %1 mode, and Orario reads only the standard (official) mode</source>
        <translation>este archivo está en el modo %1 de FET, y Orario solo lee el modo estándar (oficial)</translation>
    </message>
    <message>
        <source>Control characters in names or comments are left out, since XML cannot hold them.</source>
        <translation>Se omiten los caracteres de control de nombres y comentarios, porque XML no los admite.</translation>
    </message>
    <message>
        <source>there is no day &quot;%1&quot;</source>
        <translation>no existe el día &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no hour &quot;%1&quot;</source>
        <translation>no existe la hora &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no subject &quot;%1&quot;</source>
        <translation>no existe la materia &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no activity tag &quot;%1&quot;</source>
        <translation>no existe la etiqueta de actividad &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no teacher &quot;%1&quot;</source>
        <translation>no existe el docente &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no students set &quot;%1&quot;</source>
        <translation>no existe el conjunto de alumnos &quot;%1&quot;</translation>
    </message>
    <message>
        <source>the students set &quot;%1&quot; is listed twice</source>
        <translation>el conjunto de alumnos &quot;%1&quot; aparece dos veces</translation>
    </message>
    <message>
        <source>there is no building &quot;%1&quot;</source>
        <translation>no existe el edificio &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no room &quot;%1&quot;</source>
        <translation>no existe el aula &quot;%1&quot;</translation>
    </message>
    <message numerus="yes">
        <source>FET cannot choose teachers. Where a course takes any qualified teacher, it has the one chosen so far, or none (%n course(s)).</source>
        <translation>
            <numerusform>FET no elige docentes. Una asignación para cualquier docente habilitado lleva el elegido hasta ahora, o ninguno (%n asignación).</numerusform>
            <numerusform>FET no elige docentes. Una asignación para cualquier docente habilitado lleva el elegido hasta ahora, o ninguno (%n asignaciones).</numerusform>
        </translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>Docencia</translation>
    </message>
    <message>
        <source>FET allows at most two lessons on one day under this rule: %1.</source>
        <translation>Con esta regla FET admite como máximo dos sesiones en un día: %1.</translation>
    </message>
    <message>
        <source>Duties such as standby become ordinary activities.</source>
        <translation>Las horas complementarias, como las guardias, pasan a ser actividades normales.</translation>
    </message>
    <message>
        <source>Room features become lists of rooms.</source>
        <translation>El equipamiento de las aulas se convierte en listas de aulas.</translation>
    </message>
    <message>
        <source>The clock times of periods are left out.</source>
        <translation>Se omiten las horas de inicio y fin de los tramos.</translation>
    </message>
    <message>
        <source>Only the current timetable is written.</source>
        <translation>Solo se escribe el horario actual.</translation>
    </message>
    <message numerus="yes">
        <source>%1 says %2, but %n are listed</source>
        <translation>
            <numerusform>%1 indica %2, pero aparece %n</numerusform>
            <numerusform>%1 indica %2, pero aparecen %n</numerusform>
        </translation>
    </message>
    <message>
        <source>the activity id %1 is used twice</source>
        <translation>el id de actividad %1 se usa dos veces</translation>
    </message>
    <message>
        <source>there is no activity with the id %1</source>
        <translation>no existe ninguna actividad con el id %1</translation>
    </message>
    <message>
        <source>FET needs different names, so a second &quot;%1&quot; is written as &quot;%2&quot;.</source>
        <translation>FET exige nombres distintos, así que un segundo &quot;%1&quot; se escribe como &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>FET cannot express this %1: %2.</source>
        <translation>FET no puede expresar esta %1: %2.</translation>
    </message>
    <message>
        <source>must</source>
        <translation>obligación</translation>
    </message>
    <message>
        <source>wish</source>
        <translation>preferencia</translation>
    </message>
    <message>
        <source>Only a FET newer than 6.8.5 follows this rule: %1.</source>
        <translation>Solo un FET posterior a 6.8.5 aplica esta regla: %1.</translation>
    </message>
    <message>
        <source>The weights of wishes are scaled so that the heaviest is 95%.</source>
        <translation>Los pesos de las preferencias se ajustan para que el mayor sea 95%.</translation>
    </message>
    <message>
        <source>the imported %1</source>
        <translation>el elemento importado %1</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>%1 has no %2</source>
        <translation>a %1 le falta %2</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;</source>
        <translation>%1 debe ser un número entero de %2 a %3, no &quot;%4&quot;</translation>
    </message>
    <message>
        <source>the XML is nested too deeply</source>
        <translation>el XML tiene demasiados niveles de anidamiento</translation>
    </message>
    <message>
        <source>a FET file does not declare entities</source>
        <translation>un archivo de FET no declara entidades</translation>
    </message>
    <message>
        <source>the file ends too early; it may have been cut off while it was copied</source>
        <translation>el archivo acaba antes de tiempo; puede haberse cortado al copiarlo</translation>
    </message>
    <message>
        <source>the XML is malformed (%1)</source>
        <translation>el XML está mal formado (%1)</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>el archivo no existe</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>esto es una carpeta, no un archivo</translation>
    </message>
    <message>
        <source>the file is larger than %1 MB</source>
        <translation>el archivo supera los %1 MB</translation>
    </message>
    <message>
        <source>the file cannot be read (%1)</source>
        <translation>no se puede leer el archivo (%1)</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n rule(s)) is a kind of rule that Orario lacks. It is kept for export, but not checked.</source>
        <translation>
            <numerusform>%1 (%n regla) es un tipo de regla que Orario no tiene. Se conserva para exportar, pero no se comprueba.</numerusform>
            <numerusform>%1 (%n reglas) es un tipo de regla que Orario no tiene. Se conserva para exportar, pero no se comprueba.</numerusform>
        </translation>
    </message>
    <message>
        <source>Orario school</source>
        <translation>Centro de Orario</translation>
    </message>
    <message>
        <source>FET file</source>
        <translation>Archivo de FET</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>una lista</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>un objeto</translation>
    </message>
    <message>
        <source>expected %1, found %2</source>
        <translation>se esperaba %1 y se encontró %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing</source>
        <translation>falta &quot;%1&quot;</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un número entero de %1 a %2</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>una de estas opciones: %1</translation>
    </message>
    <message>
        <source>The field &quot;%1&quot; is not known, and was left out.</source>
        <translation>El campo &quot;%1&quot; es desconocido y se ha omitido.</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a number from 0 to %1</source>
        <translation>un número de 0 a %1</translation>
    </message>
    <message>
        <source>text</source>
        <translation>un texto</translation>
    </message>
    <message>
        <source>a time such as 08:30</source>
        <translation>una hora como 08:30</translation>
    </message>
    <message>
        <source>&quot;must&quot; or a number</source>
        <translation>&quot;must&quot; o un número</translation>
    </message>
    <message>
        <source>the ids of a day and a period</source>
        <translation>el id de un día y el de una hora</translation>
    </message>
    <message>
        <source>lesson %1 is placed twice</source>
        <translation>la sesión %1 está colocada dos veces</translation>
    </message>
    <message>
        <source>no item of that kind has the id %1</source>
        <translation>ningún elemento de ese tipo tiene el id %1</translation>
    </message>
    <message>
        <source>&quot;all&quot; or a list</source>
        <translation>&quot;all&quot; o una lista</translation>
    </message>
    <message>
        <source>the id %1 is used twice</source>
        <translation>el id %1 se usa dos veces</translation>
    </message>
    <message>
        <source>this is JSON, but not an Orario school</source>
        <translation>esto es JSON, pero no un centro de Orario</translation>
    </message>
    <message>
        <source>a newer Orario saved this file in format version %1, and this one reads up to version %2; please update Orario</source>
        <translation>un Orario más reciente guardó este archivo en la versión %1 del formato, y este lee hasta la %2; actualice Orario</translation>
    </message>
    <message>
        <source>the sheet has more than %1 rows</source>
        <translation>la hoja tiene más de %1 filas</translation>
    </message>
    <message>
        <source>the sheet has more than %1 columns</source>
        <translation>la hoja tiene más de %1 columnas</translation>
    </message>
    <message>
        <source>this is a workbook, not CSV text; its name must end in .xlsx</source>
        <translation>esto es un libro, no texto CSV; su nombre debe acabar en .xlsx</translation>
    </message>
    <message>
        <source>the sheet has no column &quot;%1&quot;</source>
        <translation>la hoja no tiene la columna &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Materia</translation>
    </message>
    <message>
        <source>Teacher</source>
        <translation>Docente</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Lesson pattern</source>
        <translation>Reparto</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Aula</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>the sheet has more than %1 lessons</source>
        <translation>la hoja tiene más de %1 sesiones</translation>
    </message>
    <message>
        <source>Row %1 repeats the headers, and was skipped.</source>
        <translation>La fila %1 repite los encabezados y se ha omitido.</translation>
    </message>
    <message>
        <source>Row %1 was skipped as a total: %2</source>
        <translation>La fila %1 se ha omitido por ser un total: %2</translation>
    </message>
    <message>
        <source>Row %1 was skipped as a title or remark: %2</source>
        <translation>La fila %1 se ha omitido por ser un título o una nota: %2</translation>
    </message>
    <message>
        <source>there is no sheet &quot;%1&quot;; the sheets are %2</source>
        <translation>no existe la hoja &quot;%1&quot;; las hojas son %2</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) added.</source>
        <translation>
            <numerusform>%n asignación añadida.</numerusform>
            <numerusform>%n asignaciones añadidas.</numerusform>
        </translation>
    </message>
    <message>
        <source>no headers were found for the subject and the hours; name the columns, as in --columns class=A,subject=B,teacher=C,hours=D</source>
        <translation>no se han encontrado los encabezados de la materia y las horas; indique las columnas, como en --columns class=A,subject=B,teacher=C,hours=D</translation>
    </message>
    <message>
        <source>the sheet has headers but no courses</source>
        <translation>la hoja tiene encabezados pero ninguna asignación</translation>
    </message>
    <message>
        <source>The text is not Unicode and was read as %1; --encoding picks another.</source>
        <translation>El texto no es Unicode y se ha leído como %1; --encoding elige otra codificación.</translation>
    </message>
    <message numerus="yes">
        <source>Column %1 has %n empty cell(s), the first in row %2</source>
        <translation>
            <numerusform>La columna %1 tiene %n celda vacía, en la fila %2</numerusform>
            <numerusform>La columna %1 tiene %n celdas vacías, la primera en la fila %2</numerusform>
        </translation>
    </message>
    <message>
        <source>they are empty</source>
        <translation>están vacías</translation>
    </message>
    <message>
        <source>they repeat the cell above</source>
        <translation>repiten la celda de arriba</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3.</source>
        <translation>Fila %1, columna %2: %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an error or a formula, not a value</source>
        <translation>&quot;%1&quot; es un error o una fórmula, no un valor</translation>
    </message>
    <message>
        <source>there are no hours; the course is kept without lessons</source>
        <translation>faltan las horas; la asignación se conserva sin sesiones</translation>
    </message>
    <message>
        <source>the pattern adds up to %1 periods and the hours say %2; the pattern is used</source>
        <translation>el reparto suma %1 y las horas indican %2; se usa el reparto</translation>
    </message>
    <message>
        <source>Unknown subject</source>
        <translation>Materia desconocida</translation>
    </message>
    <message>
        <source>there is no subject; the course is kept as &quot;%1&quot;</source>
        <translation>falta la materia; la asignación se conserva como &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no class; the course is kept without one</source>
        <translation>falta el grupo; la asignación se conserva sin él</translation>
    </message>
    <message>
        <source>there is no teacher; the course is kept without one</source>
        <translation>falta el docente; la asignación se conserva sin él</translation>
    </message>
    <message>
        <source>Row %1 is the first with several classes (%2)</source>
        <translation>La fila %1 es la primera con varios grupos (%2)</translation>
    </message>
    <message>
        <source>they are taught together</source>
        <translation>tienen clase juntos</translation>
    </message>
    <message>
        <source>each has a course of its own</source>
        <translation>cada uno tiene su propia asignación</translation>
    </message>
    <message>
        <source>Row %1 has &quot;%2&quot;</source>
        <translation>La fila %1 contiene &quot;%2&quot;</translation>
    </message>
    <message>
        <source>it is one name</source>
        <translation>es un solo nombre</translation>
    </message>
    <message numerus="yes">
        <source>it is %n name(s)</source>
        <translation>
            <numerusform>es %n nombre</numerusform>
            <numerusform>son %n nombres</numerusform>
        </translation>
    </message>
    <message>
        <source>the workbook is damaged; it may have been cut off while it was copied</source>
        <translation>el libro está dañado; puede haberse cortado al copiarlo</translation>
    </message>
    <message>
        <source>this is not an xlsx workbook</source>
        <translation>esto no es un libro xlsx</translation>
    </message>
    <message>
        <source>the workbook is damaged (%1)</source>
        <translation>el libro está dañado (%1)</translation>
    </message>
    <message>
        <source>the workbook holds more than %1 MB</source>
        <translation>el libro contiene más de %1 MB</translation>
    </message>
    <message>
        <source>a sheet has more than %1 rows or %2 columns</source>
        <translation>una hoja tiene más de %1 filas o %2 columnas</translation>
    </message>
    <message>
        <source>the workbook has more than %1 cells</source>
        <translation>el libro tiene más de %1 celdas</translation>
    </message>
    <message>
        <source>the workbook has no sheets</source>
        <translation>el libro no tiene hojas</translation>
    </message>
    <message>
        <source>its encoding, %1, is not known here; save the file as UTF-8</source>
        <translation>su codificación, %1, no se conoce aquí; guarde el archivo como UTF-8</translation>
    </message>
    <message>
        <source>this is not a text file, or it is damaged</source>
        <translation>esto no es un archivo de texto, o está dañado</translation>
    </message>
    <message>
        <source>the text is not valid %1; save the file as UTF-8</source>
        <translation>el texto no es %1 válido; guarde el archivo como UTF-8</translation>
    </message>
    <message>
        <source>The solver ran out of memory.</source>
        <translation>El generador se ha quedado sin memoria.</translation>
    </message>
    <message>
        <source>The solver failed: %1</source>
        <translation>El generador ha fallado: %1</translation>
    </message>
    <message>
        <source>, </source>
        <comment>between the items of a list</comment>
        <translation>, </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 y %n más</numerusform>
            <numerusform>%1 y %n más</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>class &quot;%1&quot; is a part of itself</source>
        <translation>el grupo &quot;%1&quot; es parte de sí mismo</translation>
    </message>
    <message>
        <source>class &quot;%1&quot; is nested too deeply in other classes</source>
        <translation>el grupo &quot;%1&quot; está anidado en demasiados grupos</translation>
    </message>
    <message>
        <source>room &quot;%1&quot; has an empty set of rooms</source>
        <translation>el aula &quot;%1&quot; tiene un conjunto de aulas vacío</translation>
    </message>
    <message>
        <source>room &quot;%1&quot; includes &quot;%2&quot;, which is itself made of rooms</source>
        <translation>el aula &quot;%1&quot; incluye &quot;%2&quot;, que a su vez se compone de aulas</translation>
    </message>
    <message>
        <source>the school has more than %1 lessons</source>
        <translation>el centro tiene más de %1 sesiones</translation>
    </message>
    <message>
        <source>a room from an empty list</source>
        <translation>un aula de una lista vacía</translation>
    </message>
    <message>
        <source>Lessons of %1 are held in %2</source>
        <translation>Las sesiones de %1 se imparten en %2</translation>
    </message>
    <message>
        <source>%1 has %2 as home room</source>
        <translation>%1 tiene como aula de referencia %2</translation>
    </message>
    <message>
        <source>Allowed and home rooms</source>
        <translation>Aulas permitidas y de referencia</translation>
    </message>
    <message>
        <source>Lessons are held in one of the given rooms. For a teacher or class these are home rooms: they apply to lessons with just that teacher or class, and give way to a locked room and to any room that the lesson&apos;s own needs or rules name. A wish costs its weight for each lesson that is elsewhere or has no room.</source>
        <translation>Las sesiones se imparten en una de las aulas indicadas. Para un docente o un grupo son sus aulas de referencia: valen para las sesiones con solo ese docente o grupo, y ceden ante un aula bloqueada y ante la que pidan las necesidades o reglas de la sesión. Una preferencia cuesta su peso por cada sesión en otro lugar o sin aula.</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Aulas</translation>
    </message>
    <message>
        <source>Lessons of %1 do not start in %2</source>
        <translation>Las sesiones de %1 no empiezan en estas horas: %2</translation>
    </message>
    <message>
        <source>Lessons of %1 are not held in %2</source>
        <translation>Las sesiones de %1 no se imparten en estas horas: %2</translation>
    </message>
    <message>
        <source>Lessons of %1 start only in %2</source>
        <translation>Las sesiones de %1 solo empiezan en estas horas: %2</translation>
    </message>
    <message>
        <source>Lessons of %1 are held only in %2</source>
        <translation>Las sesiones de %1 solo se imparten en estas horas: %2</translation>
    </message>
    <message>
        <source>Allowed times</source>
        <translation>Horas permitidas</translation>
    </message>
    <message>
        <source>Keeps lessons, or only their starts, within the given times. A wish costs its weight for each period, or each start, outside them.</source>
        <translation>Mantiene las sesiones, o solo su inicio, en las horas indicadas. Una preferencia cuesta su peso por cada hora, o cada inicio, fuera de ellas.</translation>
    </message>
    <message>
        <source>Only the start has to be in them</source>
        <translation>Basta con que el inicio esté en ellas</translation>
    </message>
    <message>
        <source>Lessons of %1 do not overlap</source>
        <translation>Las sesiones de %1 no se solapan</translation>
    </message>
    <message>
        <source>Lessons of %1 that share a day have %2 between them</source>
        <translation>Entre las sesiones de %1 de un mismo día hay %2</translation>
    </message>
    <message>
        <source>Apart within a day</source>
        <translation>Separación en el día</translation>
    </message>
    <message>
        <source>Bounds the periods between lessons on the same day, breaks included. Without bounds, the lessons do not overlap. A wish costs its weight for each pair and each period that it is off.</source>
        <translation>Limita las horas entre sesiones del mismo día, descansos incluidos. Sin límites, las sesiones no se solapan. Una preferencia cuesta su peso por cada par y cada hora de desvío.</translation>
    </message>
    <message>
        <source>Fewest periods between</source>
        <translation>Mínimo de horas entre ellas</translation>
    </message>
    <message>
        <source>Most periods between</source>
        <translation>Máximo de horas entre ellas</translation>
    </message>
    <message>
        <source>%1 has lessons only in %2</source>
        <translation>%1 solo tiene clase en estas horas: %2</translation>
    </message>
    <message>
        <source>%1 has no lessons in %2</source>
        <translation>%1 no tiene clase en estas horas: %2</translation>
    </message>
    <message>
        <source>Not available</source>
        <translation>No disponible</translation>
    </message>
    <message>
        <source>Keeps the given times free, such as the first or last period of each day. A wish costs its weight for each of those periods that is used.</source>
        <translation>Deja libres las horas indicadas, como la primera o la última de cada día. Una preferencia cuesta su peso por cada una de esas horas que se use.</translation>
    </message>
    <message>
        <source>Times to keep free</source>
        <translation>Horas que dejar libres</translation>
    </message>
    <message>
        <source>Lessons of %1 end their class&apos;s day</source>
        <translation>Las sesiones de %1 cierran la jornada del grupo</translation>
    </message>
    <message>
        <source>Lessons of %1 end their teacher&apos;s day</source>
        <translation>Las sesiones de %1 cierran la jornada del docente</translation>
    </message>
    <message>
        <source>Lessons of %1 begin their class&apos;s day</source>
        <translation>Las sesiones de %1 abren la jornada del grupo</translation>
    </message>
    <message>
        <source>Lessons of %1 begin their teacher&apos;s day</source>
        <translation>Las sesiones de %1 abren la jornada del docente</translation>
    </message>
    <message>
        <source>Ends or begins the day</source>
        <translation>Cierra o abre la jornada</translation>
    </message>
    <message>
        <source>No lesson of the same class, or teacher, comes later, or earlier, that day. A wish costs its weight for each lesson that is not at the edge.</source>
        <translation>Ese día no hay después, o antes, ninguna sesión del mismo grupo o docente. Una preferencia cuesta su peso por cada sesión que no esté en el extremo.</translation>
    </message>
    <message>
        <source>Place in the day</source>
        <translation>Lugar en la jornada</translation>
    </message>
    <message>
        <source>last</source>
        <translation>última</translation>
    </message>
    <message>
        <source>first</source>
        <translation>primera</translation>
    </message>
    <message>
        <source>Whose day</source>
        <translation>Jornada</translation>
    </message>
    <message>
        <source>the classes&apos;</source>
        <translation>de los grupos</translation>
    </message>
    <message>
        <source>the teachers&apos;</source>
        <translation>de los docentes</translation>
    </message>
    <message>
        <source>%1 has %2 off</source>
        <translation>%1 tiene como día libre %2</translation>
    </message>
    <message>
        <source>%1 has a day off</source>
        <translation>%1 tiene un día libre</translation>
    </message>
    <message>
        <source>Day off</source>
        <translation>Día libre</translation>
    </message>
    <message>
        <source>Keeps a whole day free: the given one, or else any. A wish costs its weight once.</source>
        <translation>Deja libre un día entero: el indicado o, si no, cualquiera. Una preferencia cuesta su peso una vez.</translation>
    </message>
    <message>
        <source>The day</source>
        <translation>El día</translation>
    </message>
    <message>
        <source>%1 has lessons on %2 a week</source>
        <translation>%1 tiene clase %2 a la semana</translation>
    </message>
    <message>
        <source>Days a week</source>
        <translation>Días a la semana</translation>
    </message>
    <message>
        <source>Bounds the number of days with lessons, or with lessons in some periods, such as the last. A wish costs its weight once.</source>
        <translation>Limita el número de días con clase, o con clase en ciertas horas, como la última. Una preferencia cuesta su peso una vez.</translation>
    </message>
    <message>
        <source>Fewest days</source>
        <translation>Mínimo de días</translation>
    </message>
    <message>
        <source>Most days</source>
        <translation>Máximo de días</translation>
    </message>
    <message numerus="yes">
        <source>Lessons of %1 make two periods in a row on at least %n day(s)</source>
        <translation>
            <numerusform>Las sesiones de %1 forman dos horas seguidas al menos %n día</numerusform>
            <numerusform>Las sesiones de %1 forman dos horas seguidas al menos %n días</numerusform>
        </translation>
    </message>
    <message>
        <source>Pairs of hours</source>
        <translation>Horas dobles</translation>
    </message>
    <message>
        <source>Asks for days on which the lessons fill two periods in a row, as for classwork, without saying which lessons. A wish costs its weight for each missing day.</source>
        <translation>Pide días en que las sesiones ocupen dos horas seguidas, como para los exámenes, sin decir qué sesiones. Una preferencia cuesta su peso por cada día que falte.</translation>
    </message>
    <message>
        <source>Fewest days with a pair</source>
        <translation>Mínimo de días con hora doble</translation>
    </message>
    <message>
        <source>%1 starts each day in the first period</source>
        <translation>%1 empieza cada día a primera hora</translation>
    </message>
    <message numerus="yes">
        <source>%1 starts in the first period, or on at most %n day(s) in the second</source>
        <translation>
            <numerusform>%1 empieza a primera hora, o a segunda como máximo %n día</numerusform>
            <numerusform>%1 empieza a primera hora, o a segunda como máximo %n días</numerusform>
        </translation>
    </message>
    <message>
        <source>Start early</source>
        <translation>Empezar a primera hora</translation>
    </message>
    <message>
        <source>A day with lessons begins in the first period that is neither a break nor unavailable. A wish costs its weight for each period of delay beyond what is allowed.</source>
        <translation>Un día con clase empieza en la primera hora que no sea un descanso ni esté no disponible. Una preferencia cuesta su peso por cada hora de retraso más allá de lo permitido.</translation>
    </message>
    <message>
        <source>Days that may begin one period later</source>
        <translation>Días que pueden empezar una hora más tarde</translation>
    </message>
    <message numerus="yes">
        <source>use at most %n room(s)</source>
        <translation>
            <numerusform>usan como máximo %n aula</numerusform>
            <numerusform>usan como máximo %n aulas</numerusform>
        </translation>
    </message>
    <message>
        <source>keep their room when one directly follows another</source>
        <translation>mantienen el aula cuando van seguidas</translation>
    </message>
    <message>
        <source>Lessons of %1 %2</source>
        <comment>course, what holds for them</comment>
        <translation>Las sesiones de %1 %2</translation>
    </message>
    <message>
        <source>Few different rooms</source>
        <translation>Pocas aulas distintas</translation>
    </message>
    <message>
        <source>Limits how many different rooms the lessons use, or keeps adjacent ones in the same room. Lessons without a room are passed over. A wish costs its weight for each room too many and each change.</source>
        <translation>Limita cuántas aulas distintas usan las sesiones, o mantiene en la misma las que van seguidas. Las sesiones sin aula no cuentan. Una preferencia cuesta su peso por cada aula de más y cada cambio.</translation>
    </message>
    <message>
        <source>Most different rooms</source>
        <translation>Máximo de aulas distintas</translation>
    </message>
    <message>
        <source>Adjacent lessons have the same room</source>
        <translation>Las sesiones seguidas tienen la misma aula</translation>
    </message>
    <message>
        <source>%1 has no gaps</source>
        <translation>%1 no tiene huecos</translation>
    </message>
    <message numerus="yes">
        <source>%1 has at most %n gap(s) a day</source>
        <translation>
            <numerusform>%1 tiene como máximo %n hueco al día</numerusform>
            <numerusform>%1 tiene como máximo %n huecos al día</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has at most %n gap(s) a week</source>
        <translation>
            <numerusform>%1 tiene como máximo %n hueco a la semana</numerusform>
            <numerusform>%1 tiene como máximo %n huecos a la semana</numerusform>
        </translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Huecos</translation>
    </message>
    <message>
        <source>Limits the free periods between the first and last lesson of a day. Breaks, and periods that must be free, are not gaps. A wish costs its weight for each gap too many.</source>
        <translation>Limita las horas libres entre la primera y la última sesión del día. Los descansos y las horas que deben quedar libres no son huecos. Una preferencia cuesta su peso por cada hueco de más.</translation>
    </message>
    <message>
        <source>Most gaps</source>
        <translation>Máximo de huecos</translation>
    </message>
    <message>
        <source>%1 has %2 a day</source>
        <translation>%1 tiene %2 al día</translation>
    </message>
    <message>
        <source>%1 has %2 a week</source>
        <translation>%1 tiene %2 a la semana</translation>
    </message>
    <message>
        <source>%1 has %2 on each day that is not free</source>
        <translation>%1 tiene %2 cada día que no sea libre</translation>
    </message>
    <message>
        <source>Hours a day or week</source>
        <translation>Horas al día o a la semana</translation>
    </message>
    <message>
        <source>Bounds the number of busy periods. A daily wish costs its weight once for each day outside the bounds; a weekly wish, for each period over or under.</source>
        <translation>Limita el número de horas ocupadas. Una preferencia diaria cuesta su peso una vez por cada día fuera de los límites; una semanal, por cada hora de más o de menos.</translation>
    </message>
    <message>
        <source>Fewest periods</source>
        <translation>Mínimo de horas</translation>
    </message>
    <message>
        <source>Most periods</source>
        <translation>Máximo de horas</translation>
    </message>
    <message>
        <source>The minimum holds on every day, so that no day is free</source>
        <translation>El mínimo vale todos los días, sin días libres</translation>
    </message>
    <message>
        <source>%1 has %2 in a row</source>
        <translation>%1 tiene %2 sin interrupción</translation>
    </message>
    <message>
        <source>Hours in a row</source>
        <translation>Horas seguidas</translation>
    </message>
    <message>
        <source>Limits how many periods follow each other without a free period or a break. A wish costs its weight for each run that is too long, or for each period too many.</source>
        <translation>Limita cuántas horas se suceden sin una hora libre ni un descanso. Una preferencia cuesta su peso por cada serie demasiado larga, o por cada hora de más.</translation>
    </message>
    <message>
        <source>Most periods in a row</source>
        <translation>Máximo de horas seguidas</translation>
    </message>
    <message>
        <source>A wish counts each period too many</source>
        <translation>Una preferencia cuenta cada hora de más</translation>
    </message>
    <message>
        <source>Lessons of %1 come in this order</source>
        <translation>Las sesiones de %1 van en este orden</translation>
    </message>
    <message>
        <source>Lessons of %1 come in this order if they share a day</source>
        <translation>Las sesiones de %1 van en este orden si caen el mismo día</translation>
    </message>
    <message>
        <source>Lessons of %1 directly follow each other in this order</source>
        <translation>Las sesiones de %1 van seguidas, en este orden</translation>
    </message>
    <message>
        <source>Lessons of %1 directly follow each other in any order</source>
        <translation>Las sesiones de %1 van seguidas, en cualquier orden</translation>
    </message>
    <message>
        <source>Order and adjacency</source>
        <translation>Orden y continuidad</translation>
    </message>
    <message>
        <source>Lessons come in the order in which they are listed, or form one block. Only breaks may lie between lessons that directly follow each other. A wish costs its weight for each pair out of order, or once for a broken block.</source>
        <translation>Las sesiones van en el orden de la lista, o forman un bloque. Entre sesiones seguidas solo puede haber descansos. Una preferencia cuesta su peso por cada par desordenado, o una vez por un bloque roto.</translation>
    </message>
    <message>
        <source>How they follow</source>
        <translation>Cómo se suceden</translation>
    </message>
    <message>
        <source>in order</source>
        <translation>en orden</translation>
    </message>
    <message>
        <source>in order if on one day</source>
        <translation>en orden si caen el mismo día</translation>
    </message>
    <message>
        <source>in order and directly</source>
        <translation>en orden y seguidas</translation>
    </message>
    <message>
        <source>directly, in any order</source>
        <translation>seguidas, en cualquier orden</translation>
    </message>
    <message>
        <source>building</source>
        <translation>edificio</translation>
    </message>
    <message>
        <source>room</source>
        <translation>aula</translation>
    </message>
    <message numerus="yes">
        <source>changes %1 at most %n time(s) a day</source>
        <translation>
            <numerusform>cambia de %1 como máximo %n vez al día</numerusform>
            <numerusform>cambia de %1 como máximo %n veces al día</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>changes %1 at most %n time(s) a week</source>
        <translation>
            <numerusform>cambia de %1 como máximo %n vez a la semana</numerusform>
            <numerusform>cambia de %1 como máximo %n veces a la semana</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>has at least %n period(s) for a change of %1</source>
        <translation>
            <numerusform>tiene al menos %n hora para cambiar de %1</numerusform>
            <numerusform>tiene al menos %n horas para cambiar de %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>person, what holds for them</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Changes of building or room</source>
        <translation>Cambios de edificio o de aula</translation>
    </message>
    <message>
        <source>Limits how often the building or room changes between lessons of a day, or asks for periods in which to change. Lessons without a building or room are passed over. A wish costs its weight for each change too many or too hurried.</source>
        <translation>Limita cuántas veces se cambia de edificio o de aula entre las sesiones de un día, o pide horas para el traslado. Las sesiones sin edificio o aula no cuentan. Una preferencia cuesta su peso por cada cambio de más o demasiado apurado.</translation>
    </message>
    <message>
        <source>Changes of</source>
        <translation>Cambios de</translation>
    </message>
    <message>
        <source>Most changes</source>
        <translation>Máximo de cambios</translation>
    </message>
    <message>
        <source>Fewest periods between the two lessons</source>
        <translation>Mínimo de horas entre las dos sesiones</translation>
    </message>
    <message>
        <source>%1 rests for %2 between days, and from the last day to the first</source>
        <translation>%1 descansa %2 entre días, y del último día al primero</translation>
    </message>
    <message>
        <source>%1 rests for %2 between days</source>
        <translation>%1 descansa %2 entre días</translation>
    </message>
    <message>
        <source>Rest between days</source>
        <translation>Descanso entre días</translation>
    </message>
    <message>
        <source>Counts the periods after a day&apos;s last lesson and before the next day&apos;s first. A wish costs its weight for each period that is missing.</source>
        <translation>Cuenta las horas entre la última sesión de un día y la primera del siguiente. Una preferencia cuesta su peso por cada hora que falte.</translation>
    </message>
    <message>
        <source>Fewest periods of rest</source>
        <translation>Mínimo de horas de descanso</translation>
    </message>
    <message>
        <source>The first day follows the last</source>
        <translation>El primer día sigue al último</translation>
    </message>
    <message>
        <source>Lessons of %1 fill %2 among %3</source>
        <translation>Las sesiones de %1 ocupan %2 entre estas: %3</translation>
    </message>
    <message>
        <source>In %3, %2 of %1 at once, or none</source>
        <translation>%3: %2 de %1 a la vez, o ninguna</translation>
    </message>
    <message>
        <source>In %3, %2 of %1 at once</source>
        <translation>%3: %2 de %1 a la vez</translation>
    </message>
    <message>
        <source>How many in given times</source>
        <translation>Cuántas en ciertas horas</translation>
    </message>
    <message>
        <source>Bounds how many of the given times the lessons fill, or how many of the lessons run at once in each, as for standby cover. A wish costs its weight for each period or lesson over or under.</source>
        <translation>Limita cuántas de las horas indicadas ocupan las sesiones, o cuántas sesiones coinciden en cada una, como para las guardias. Una preferencia cuesta su peso por cada hora o sesión de más o de menos.</translation>
    </message>
    <message>
        <source>What is counted</source>
        <translation>Qué se cuenta</translation>
    </message>
    <message>
        <source>times that are filled</source>
        <translation>horas ocupadas</translation>
    </message>
    <message>
        <source>lessons at once</source>
        <translation>sesiones a la vez</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Fewest</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>The minimum at once holds for every time, so that none is empty</source>
        <translation>El mínimo vale en cada hora, sin horas vacías</translation>
    </message>
    <message>
        <source>%1 has days that span %2, and on one day a period more</source>
        <translation>%1 tiene jornadas que duran %2, y un día una hora más</translation>
    </message>
    <message>
        <source>%1 has days that span %2</source>
        <translation>%1 tiene jornadas que duran %2</translation>
    </message>
    <message>
        <source>Length of the day</source>
        <translation>Duración de la jornada</translation>
    </message>
    <message>
        <source>Limits the periods from the start of a day&apos;s first lesson to the end of its last, gaps and breaks included. A wish costs its weight for each period too many.</source>
        <translation>Limita las horas desde el inicio de la primera sesión del día hasta el final de la última, con huecos y descansos. Una preferencia cuesta su peso por cada hora de más.</translation>
    </message>
    <message>
        <source>One day may be a period longer</source>
        <translation>Un día puede durar una hora más</translation>
    </message>
    <message>
        <source>on different days</source>
        <translation>en días distintos</translation>
    </message>
    <message>
        <source>%1 apart</source>
        <comment>at least 2 days</comment>
        <translation>separadas %1</translation>
    </message>
    <message numerus="yes">
        <source>never more than %n on a day</source>
        <translation>
            <numerusform>nunca más de %n al día</numerusform>
            <numerusform>nunca más de %n al día</numerusform>
        </translation>
    </message>
    <message>
        <source>next to each other if they share a day</source>
        <translation>seguidas si caen el mismo día</translation>
    </message>
    <message>
        <source>Lessons of %1 are %2</source>
        <translation>Las sesiones de %1 van %2</translation>
    </message>
    <message>
        <source>Spread over days</source>
        <translation>Reparto en la semana</translation>
    </message>
    <message>
        <source>Bounds the distance in days between every two lessons; 1 means different days. A wish costs its weight for each pair and each day that it is off. The limit per day and adjacency are musts even in a wish.</source>
        <translation>Limita la distancia en días entre cada dos sesiones; 1 significa días distintos. Una preferencia cuesta su peso por cada par y cada día de desvío. El límite diario y la continuidad son obligatorios incluso en una preferencia.</translation>
    </message>
    <message>
        <source>Fewest days apart</source>
        <translation>Mínimo de días de separación</translation>
    </message>
    <message>
        <source>Most days apart</source>
        <translation>Máximo de días de separación</translation>
    </message>
    <message>
        <source>Most lessons on one day</source>
        <translation>Máximo de sesiones en un día</translation>
    </message>
    <message>
        <source>Two on one day are next to each other, with no break between</source>
        <translation>Dos en un día van seguidas, sin descanso en medio</translation>
    </message>
    <message>
        <source>%1 has %2 between a lesson tagged %3 and a later one tagged %4</source>
        <translation>%1 tiene %2 entre una sesión con etiqueta %3 y otra posterior con etiqueta %4</translation>
    </message>
    <message>
        <source>Pause between two kinds of lesson</source>
        <translation>Pausa entre dos tipos de sesión</translation>
    </message>
    <message>
        <source>Keeps periods, free or not, between a lesson with the first tag and the next one that day with the second. A wish costs its weight each time there are too few.</source>
        <translation>Deja horas, libres o no, entre una sesión con la primera etiqueta y la siguiente de ese día con la segunda. Una preferencia cuesta su peso cada vez que no bastan.</translation>
    </message>
    <message>
        <source>Tag of the earlier lesson</source>
        <translation>Etiqueta de la sesión anterior</translation>
    </message>
    <message>
        <source>Tag of the later lesson</source>
        <translation>Etiqueta de la sesión posterior</translation>
    </message>
    <message>
        <source>Fewest periods between them</source>
        <translation>Mínimo de horas entre ambas</translation>
    </message>
    <message>
        <source>%1 has their target load</source>
        <translation>%1 tiene su carga lectiva prevista</translation>
    </message>
    <message numerus="yes">
        <source>%1 is within %n period(s) of their target load</source>
        <translation>
            <numerusform>%1 se aparta como máximo %n hora de su carga prevista</numerusform>
            <numerusform>%1 se aparta como máximo %n horas de su carga prevista</numerusform>
        </translation>
    </message>
    <message>
        <source>Target load</source>
        <translation>Carga lectiva prevista</translation>
    </message>
    <message>
        <source>Keeps a teacher&apos;s periods a week near their target, which matters where the solver picks teachers. Teachers without a target are left out. A wish costs its weight for each period beyond the leeway.</source>
        <translation>Mantiene las horas semanales de un docente cerca de las previstas, lo que importa cuando el generador elige docentes. No afecta a quien no tiene carga prevista. Una preferencia cuesta su peso por cada hora fuera del margen.</translation>
    </message>
    <message>
        <source>Leeway in periods, either way</source>
        <translation>Margen en horas, por exceso o por defecto</translation>
    </message>
    <message>
        <source>Lessons of %1 start at the same time</source>
        <translation>Las sesiones de %1 empiezan a la vez</translation>
    </message>
    <message>
        <source>Lessons of %1 are on the same day</source>
        <translation>Las sesiones de %1 son el mismo día</translation>
    </message>
    <message>
        <source>Lessons of %1 start in the same period of their days</source>
        <translation>Las sesiones de %1 empiezan a la misma hora de sus días</translation>
    </message>
    <message>
        <source>Same time, day or period</source>
        <translation>Mismo momento, día u hora</translation>
    </message>
    <message>
        <source>Lessons start together, or on one day, or in the same period of their days. A wish costs its weight for each pair that differs.</source>
        <translation>Las sesiones empiezan a la vez, o el mismo día, o a la misma hora de sus días. Una preferencia cuesta su peso por cada par que difiera.</translation>
    </message>
    <message>
        <source>What they share</source>
        <translation>Qué comparten</translation>
    </message>
    <message>
        <source>day and period</source>
        <translation>día y hora</translation>
    </message>
    <message>
        <source>day</source>
        <translation>día</translation>
    </message>
    <message>
        <source>period</source>
        <translation>hora</translation>
    </message>
    <message>
        <source>a rule of kind &quot;%1&quot; cannot cover that kind of item</source>
        <translation>una regla de tipo &quot;%1&quot; no puede aplicarse a ese tipo de elemento</translation>
    </message>
    <message>
        <source>Mean all times other than these</source>
        <translation>Referirse a todas las horas salvo estas</translation>
    </message>
    <message>
        <source>Counted over</source>
        <translation>Se cuenta en</translation>
    </message>
    <message>
        <source>each day</source>
        <translation>cada día</translation>
    </message>
    <message>
        <source>the week</source>
        <translation>la semana</translation>
    </message>
    <message>
        <source>Count only lessons with this tag</source>
        <translation>Contar solo las sesiones con esta etiqueta</translation>
    </message>
    <message>
        <source>Leave out duties such as standby</source>
        <translation>No contar complementarias, como las guardias</translation>
    </message>
    <message>
        <source>First period that counts</source>
        <translation>Primera hora que cuenta</translation>
    </message>
    <message>
        <source>Last period that counts</source>
        <translation>Última hora que cuenta</translation>
    </message>
    <message>
        <source>a day has more than %1 periods</source>
        <translation>un día tiene más de %1 horas</translation>
    </message>
    <message>
        <source>the school has more than %1 lessons and rooms of suites</source>
        <translation>el centro tiene más de %1 sesiones y partes de aulas compuestas</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Nadie</translation>
    </message>
    <message>
        <source>Each of %1</source>
        <translation>Cada uno de %1</translation>
    </message>
    <message>
        <source>Every teacher</source>
        <translation>Cada docente</translation>
    </message>
    <message>
        <source>Every class</source>
        <translation>Cada grupo</translation>
    </message>
    <message>
        <source>Every room</source>
        <translation>Cada aula</translation>
    </message>
    <message>
        <source>every course</source>
        <translation>cada asignación</translation>
    </message>
    <message>
        <source>no course yet</source>
        <translation>una asignación aún sin elegir</translation>
    </message>
    <message numerus="yes">
        <source>each of %n course(s)</source>
        <translation>
            <numerusform>%n asignación</numerusform>
            <numerusform>cada una de %n asignaciones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>each of %n set(s)</source>
        <translation>
            <numerusform>%n conjunto</numerusform>
            <numerusform>cada uno de %n conjuntos</numerusform>
        </translation>
    </message>
    <message>
        <source>every subject</source>
        <translation>cada materia</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>subject, class</comment>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1 taught by %2</source>
        <translation>%1 con %2</translation>
    </message>
    <message>
        <source>%1 tagged %2</source>
        <translation>%1 con etiqueta %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 that last %n period(s)</source>
        <translation>
            <numerusform>%1 que duran %n hora</numerusform>
            <numerusform>%1 que duran %n horas</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 that are number %2 in their course</source>
        <translation>%1 que son la número %2 de su asignación</translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n hora</numerusform>
            <numerusform>%n horas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n día</numerusform>
            <numerusform>%n días</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s)</source>
        <translation>
            <numerusform>%n sesión</numerusform>
            <numerusform>%n sesiones</numerusform>
        </translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>exactamente %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>2 to 4 periods</comment>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>como máximo %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>al menos %1</translation>
    </message>
    <message>
        <source>all of %1</source>
        <comment>a day</comment>
        <translation>%1 todo el día</translation>
    </message>
    <message>
        <source>period %1 of every day</source>
        <translation>hora %1 de cada día</translation>
    </message>
    <message>
        <source>no time at all</source>
        <translation>ninguna hora</translation>
    </message>
    <message>
        <source>%1 in period %2</source>
        <translation>%1 en la hora %2</translation>
    </message>
    <message>
        <source>%1 in periods %2 to %3</source>
        <translation>%1 en las horas %2 a %3</translation>
    </message>
    <message>
        <source>%1, counting lessons tagged %2</source>
        <translation>%1, contando las sesiones con etiqueta %2</translation>
    </message>
    <message>
        <source>%1, not counting duties</source>
        <translation>%1, sin contar las complementarias</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>subject, classes</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>course, teachers</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>day, period</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>a title, skipped</source>
        <translation>un título, omitido</translation>
    </message>
    <message>
        <source>headers</source>
        <translation>encabezados</translation>
    </message>
    <message>
        <source>a total, skipped</source>
        <translation>un total, omitido</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Se lee como</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>sin definir</translation>
    </message>
    <message>
        <source>any</source>
        <translation>cualquiera</translation>
    </message>
    <message>
        <source>Chosen teachers</source>
        <translation>Docentes elegidos</translation>
    </message>
    <message>
        <source>Chosen classes</source>
        <translation>Grupos elegidos</translation>
    </message>
    <message>
        <source>Chosen rooms</source>
        <translation>Aulas elegidas</translation>
    </message>
    <message>
        <source>Every course, each by itself</source>
        <translation>Todas las asignaciones, una a una</translation>
    </message>
    <message>
        <source>Chosen courses, each by itself</source>
        <translation>Asignaciones elegidas, una a una</translation>
    </message>
    <message>
        <source>Lessons that match</source>
        <translation>Sesiones que coincidan</translation>
    </message>
    <message>
        <source>Chosen lessons</source>
        <translation>Sesiones elegidas</translation>
    </message>
    <message>
        <source>Add a set</source>
        <translation>Añadir conjunto</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Set of lessons</source>
        <translation>Conjunto de sesiones</translation>
    </message>
    <message>
        <source>Set %1: %2</source>
        <translation>Conjunto %1: %2</translation>
    </message>
    <message>
        <source>%1, lesson %2</source>
        <translation>%1, sesión %2</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Sesiones</translation>
    </message>
    <message>
        <source>Whom or what it is for</source>
        <translation>A quién o a qué se aplica</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Length in periods</source>
        <translation>Duración en horas</translation>
    </message>
    <message>
        <source>Number in its course</source>
        <translation>Número en su asignación</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from 0 to %2</source>
        <translation>&quot;%1&quot; no es un número entero de 0 a %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of %2</source>
        <translation>&quot;%1&quot; no está entre %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>periods taken, available</comment>
        <translation>%1 de %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n period(s) of lessons and is available for only %2.</source>
        <translation>
            <numerusform>%1 tiene %n hora de clase y solo está disponible %2.</numerusform>
            <numerusform>%1 tiene %n horas de clase y solo está disponible %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>a name cannot be empty</source>
        <translation>un nombre no puede estar vacío</translation>
    </message>
    <message>
        <source>there is already one called &quot;%1&quot;</source>
        <translation>el nombre &quot;%1&quot; ya está en uso</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Abrev.</translation>
    </message>
    <message>
        <source>Shown in the timetable instead of the name</source>
        <translation>Se muestra en el horario en lugar del nombre</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Home room</source>
        <translation>Aula de referencia</translation>
    </message>
    <message>
        <source>Where lessons are held unless their course names a room</source>
        <translation>Donde se imparten las sesiones si su asignación no indica un aula</translation>
    </message>
    <message>
        <source>any qualified teacher</source>
        <translation>cualquier docente habilitado</translation>
    </message>
    <message>
        <source>a course needs a subject</source>
        <translation>una asignación necesita una materia</translation>
    </message>
    <message>
        <source>No teacher is qualified for %1. Add it to a teacher on the Teachers page.</source>
        <translation>Ningún docente está habilitado para %1. Añada la materia a un docente en la página Docentes.</translation>
    </message>
    <message>
        <source>This course has no teacher.</source>
        <translation>Esta asignación no tiene docente.</translation>
    </message>
    <message>
        <source>This course has no class. If it is a duty, set its kind.</source>
        <translation>Esta asignación no tiene grupo. Si es una hora complementaria, indique su tipo.</translation>
    </message>
    <message>
        <source>A lesson is longer than the day.</source>
        <translation>Una sesión es más larga que la jornada.</translation>
    </message>
    <message>
        <source>This course has no lessons.</source>
        <translation>Esta asignación no tiene sesiones.</translation>
    </message>
    <message>
        <source>No room has all that this course asks for.</source>
        <translation>Ningún aula tiene todo lo que pide esta asignación.</translation>
    </message>
    <message numerus="yes">
        <source>No such room seats %n student(s).</source>
        <translation>
            <numerusform>En ninguna de esas aulas cabe %n alumno.</numerusform>
            <numerusform>En ninguna de esas aulas caben %n alumnos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the course has only %n lesson(s)</source>
        <translation>
            <numerusform>la asignación solo tiene %n sesión</numerusform>
            <numerusform>la asignación solo tiene %n sesiones</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day and a period, such as %2</source>
        <translation>&quot;%1&quot; no es un día y una hora, como %2</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Partly</source>
        <translation>En parte</translation>
    </message>
    <message>
        <source>%1: %2 periods</source>
        <translation>%1: %2 horas</translation>
    </message>
    <message>
        <source>%1, target %2</source>
        <translation>%1, previstas %2</translation>
    </message>
    <message>
        <source>Courses</source>
        <translation>Asignaciones</translation>
    </message>
    <message>
        <source>A course is a subject that a class has with a teacher. Type a subject and press Tab, paste rows from a spreadsheet, or use File › Import a spreadsheet.</source>
        <translation>Una asignación es una materia que un grupo tiene con un docente. Escriba una materia y pulse Tab, pegue filas de una hoja de cálculo o use Archivo › Importar una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Add a course…</source>
        <translation>Añadir…</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>Several, such as 1A, 1B, are taught together</source>
        <translation>Varios, como 1A, 1B, tienen clase juntos</translation>
    </message>
    <message>
        <source>Teachers</source>
        <translation>Docentes</translation>
    </message>
    <message>
        <source>Several teach together. Type * to let the solver pick any qualified teacher.</source>
        <translation>Varios imparten juntos. Escriba * para que el generador elija un docente habilitado.</translation>
    </message>
    <message>
        <source>4 is four single periods, 2+1+1 has a double, and 1×2 is one double</source>
        <translation>4 son cuatro horas sueltas, 2+1+1 tiene una doble y 1×2 es una sola doble</translation>
    </message>
    <message>
        <source>Rooms to choose from, or features that the room needs. Leave it empty for the home room.</source>
        <translation>Aulas entre las que elegir, o equipamiento que necesita el aula. Déjelo vacío para el aula de referencia.</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Each week</source>
        <translation>Cada semana</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Teaching, or a duty such as standby</source>
        <translation>Docencia, o una hora complementaria como la guardia</translation>
    </message>
    <message>
        <source>Fixed hours</source>
        <translation>Horas fijas</translation>
    </message>
    <message>
        <source>Such as Mon 1, Tue 3 for the first two lessons</source>
        <translation>Por ejemplo lun 1, mar 3 para las dos primeras sesiones</translation>
    </message>
    <message>
        <source>Words of your own that rules can refer to</source>
        <translation>Palabras propias a las que pueden referirse las reglas</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>En uso</translation>
    </message>
    <message>
        <source>No keeps the course out of the timetable</source>
        <translation>«No» deja la asignación fuera del horario</translation>
    </message>
    <message>
        <source>Breaks</source>
        <translation>Descansos</translation>
    </message>
    <message>
        <source>&amp;Name of the school</source>
        <translation>&amp;Nombre del centro</translation>
    </message>
    <message>
        <source>Click or drag over the times in which nobody has lessons, such as lunch or a free afternoon.</source>
        <translation>Haga clic o arrastre sobre las horas en que nadie tiene clase, como el recreo o una tarde libre.</translation>
    </message>
    <message>
        <source>Rename the school</source>
        <translation>Cambiar el nombre del centro</translation>
    </message>
    <message>
        <source>Change the breaks</source>
        <translation>Cambiar los descansos</translation>
    </message>
    <message>
        <source>Divide…</source>
        <translation>Desdoblar…</translation>
    </message>
    <message>
        <source>Any</source>
        <comment>day</comment>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from 0 to %2</source>
        <translation>&quot;%1&quot; no es un número de 0 a %2</translation>
    </message>
    <message>
        <source>on target</source>
        <translation>justo</translation>
    </message>
    <message>
        <source>%1 over</source>
        <translation>%1 de más</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 de menos</translation>
    </message>
    <message>
        <source>Type or paste the teachers&apos; names. Or go straight to Courses: new names typed there are added here.</source>
        <translation>Escriba o pegue los nombres de los docentes. O vaya directamente a Asignaciones: los nombres nuevos que escriba allí se añaden aquí.</translation>
    </message>
    <message>
        <source>Add a teacher…</source>
        <translation>Añadir un docente…</translation>
    </message>
    <message>
        <source>Qualified for</source>
        <translation>Habilitaciones</translation>
    </message>
    <message>
        <source>The subjects that the teacher can take in a course for any qualified teacher</source>
        <translation>Las materias que puede impartir en una asignación para cualquier docente habilitado</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Previstas</translation>
    </message>
    <message>
        <source>The periods a week that the teacher should have</source>
        <translation>Las horas semanales que debería tener el docente</translation>
    </message>
    <message>
        <source>The day that the teacher wishes to have free, or Any</source>
        <translation>El día que el docente desea tener libre, o Cualquiera</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Prioridad</translation>
    </message>
    <message>
        <source>Multiplies the teacher&apos;s personal wishes: 2 makes them count double</source>
        <translation>Multiplica las preferencias personales del docente: con 2 cuentan el doble</translation>
    </message>
    <message>
        <source>Periods of lessons, of those in which the teacher is available</source>
        <translation>Horas de clase, de aquellas en que el docente está disponible</translation>
    </message>
    <message>
        <source>To target</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>The load against the target</source>
        <translation>La carga frente a la prevista</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n period(s), more than the target.</source>
        <translation>
            <numerusform>%1 tiene %n hora, más de lo previsto.</numerusform>
            <numerusform>%1 tiene %n horas, más de lo previsto.</numerusform>
        </translation>
    </message>
    <message>
        <source>Type or paste the names of the classes. Use Divide where a class splits into groups for some subjects.</source>
        <translation>Escriba o pegue los nombres de los grupos. Use Desdoblar si un grupo se divide en algunas materias.</translation>
    </message>
    <message>
        <source>Add a class…</source>
        <translation>Añadir un grupo…</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Alumnos</translation>
    </message>
    <message>
        <source>Keeps the class out of rooms that are too small</source>
        <translation>Evita al grupo las aulas demasiado pequeñas</translation>
    </message>
    <message>
        <source>Periods of lessons for its busiest students, of those that their week has</source>
        <translation>Horas de clase de sus alumnos más ocupados, de las que tiene su semana</translation>
    </message>
    <message>
        <source>Divided into</source>
        <translation>Desdoblado en</translation>
    </message>
    <message>
        <source>Use Divide to add parts, and delete their rows to remove them</source>
        <translation>Use Desdoblar para añadir subgrupos, y elimine sus filas para quitarlos</translation>
    </message>
    <message>
        <source>Rooms are optional. List those that lessons compete for, such as a gym or a laboratory.</source>
        <translation>Las aulas son opcionales. Indique las que se disputan las sesiones, como el gimnasio o un laboratorio.</translation>
    </message>
    <message>
        <source>Add a room…</source>
        <translation>Añadir un aula…</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>Plazas</translation>
    </message>
    <message>
        <source>Leave it empty for no limit</source>
        <translation>Déjelo vacío si no hay límite</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Equipamiento</translation>
    </message>
    <message>
        <source>Such as Computers. A course can ask for any room with a feature.</source>
        <translation>Por ejemplo Ordenadores. Una asignación puede pedir cualquier aula con un equipamiento.</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Edificio</translation>
    </message>
    <message>
        <source>Made of</source>
        <translation>Compuesta por</translation>
    </message>
    <message>
        <source>For lessons that need several rooms at once: Gym + Pool / Lake takes the gym and one of the other two</source>
        <translation>Para sesiones que necesitan varias aulas a la vez: Gimnasio + Piscina / Pista toma el gimnasio y una de las otras dos</translation>
    </message>
    <message>
        <source>Periods that the timetable has here, of those in which the room is available</source>
        <translation>Horas que el horario tiene aquí, de aquellas en que el aula está disponible</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Materias</translation>
    </message>
    <message>
        <source>Type or paste the subjects. Or go straight to Courses: new subjects typed there are added here.</source>
        <translation>Escriba o pegue las materias. O vaya directamente a Asignaciones: las materias nuevas que escriba allí se añaden aquí.</translation>
    </message>
    <message>
        <source>Add a subject…</source>
        <translation>Añadir una materia…</translation>
    </message>
    <message>
        <source>In the whole school, each week</source>
        <translation>En todo el centro, cada semana</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as 8:30</source>
        <translation>&quot;%1&quot; no es una hora como 8:30</translation>
    </message>
    <message>
        <source>Optional, such as 8:30</source>
        <translation>Opcional, como 8:30</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
    <message>
        <source>Add a day…</source>
        <translation>Añadir un día…</translation>
    </message>
    <message>
        <source>Add a period…</source>
        <translation>Añadir una hora…</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>S</source>
        <comment>standby</comment>
        <translation>G</translation>
    </message>
    <message>
        <source>T</source>
        <comment>training</comment>
        <translation>F</translation>
    </message>
    <message>
        <source>P</source>
        <comment>parents&apos; hour</comment>
        <translation>P</translation>
    </message>
    <message>
        <source>E</source>
        <comment>elsewhere</comment>
        <translation>I</translation>
    </message>
    <message>
        <source>D</source>
        <comment>other duty</comment>
        <translation>C</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>Guardia</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Formación</translation>
    </message>
    <message>
        <source>Parents&apos; hour</source>
        <translation>Atención a padres</translation>
    </message>
    <message>
        <source>Elsewhere</source>
        <translation>Itinerancia</translation>
    </message>
    <message>
        <source>Other duty</source>
        <translation>Otra complementaria</translation>
    </message>
    <message>
        <source>day off</source>
        <translation>día libre</translation>
    </message>
    <message>
        <source>better by %1</source>
        <translation>mejora en %1</translation>
    </message>
    <message>
        <source>worse by %1</source>
        <translation>empeora en %1</translation>
    </message>
    <message>
        <source>no change in cost</source>
        <translation>mismo coste</translation>
    </message>
    <message>
        <source>mends a must, %1</source>
        <translation>corrige una obligación, %1</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) can take the places that they have in that file. Then use Repair, or Start.</source>
        <translation>
            <numerusform>%n sesión puede tomar el lugar que tiene en ese archivo. Después use Reparar o Iniciar.</numerusform>
            <numerusform>%n sesiones pueden tomar los lugares que tienen en ese archivo. Después use Reparar o Iniciar.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take them</source>
        <translation>Tomarlos</translation>
    </message>
    <message>
        <source>Take the timetable of another file</source>
        <translation>Tomar el horario de otro archivo</translation>
    </message>
    <message>
        <source>Orario</source>
        <translation>Orario</translation>
    </message>
    <message>
        <source>Lock all lessons</source>
        <translation>Bloquear todas las sesiones</translation>
    </message>
    <message>
        <source>Unlock all lessons</source>
        <translation>Desbloquear todas las sesiones</translation>
    </message>
    <message>
        <source>Lock or unlock the &amp;time</source>
        <translation>Bloquear o desbloquear la &amp;hora</translation>
    </message>
    <message>
        <source>Lock or unlock the &amp;room</source>
        <translation>Bloquear o desbloquear el &amp;aula</translation>
    </message>
    <message>
        <source>Move to the tra&amp;y</source>
        <translation>&amp;Quitar del horario</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>Seleccionar &amp;todo</translation>
    </message>
    <message>
        <source>&amp;Lock all lessons</source>
        <translation>&amp;Bloquear todas las sesiones</translation>
    </message>
    <message>
        <source>&amp;Unlock all lessons</source>
        <translation>&amp;Desbloquear todas las sesiones</translation>
    </message>
    <message>
        <source>Take the timetable of another &amp;file…</source>
        <translation>Tomar el horario de &amp;otro archivo…</translation>
    </message>
    <message>
        <source>Take the timetable of</source>
        <translation>Tomar el horario de</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>A&amp;mpliar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>&amp;Reducir</translation>
    </message>
    <message>
        <source>&amp;Normal size</source>
        <translation>Tamaño &amp;normal</translation>
    </message>
    <message>
        <source>a date such as 2026-09-14</source>
        <translation>una fecha como 2026-09-14</translation>
    </message>
    <message>
        <source>No timetable can keep every must. The run gets as close as it can.</source>
        <translation>Ningún horario puede cumplir todas las obligaciones. El generador se acerca todo lo posible.</translation>
    </message>
    <message>
        <source>%1. These cannot all hold:</source>
        <translation>%1. No puede cumplirse todo esto a la vez:</translation>
    </message>
    <message>
        <source>The timetable is optimal: some wishes cannot all be met, and no timetable costs less.</source>
        <translation>El horario es óptimo: algunas preferencias son incompatibles, y ningún horario cuesta menos.</translation>
    </message>
    <message>
        <source>No timetable can cost less than %1.</source>
        <translation>Ningún horario puede costar menos de %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n period(s) of lessons</source>
        <translation>
            <numerusform>%n hora de clase</numerusform>
            <numerusform>%n horas de clase</numerusform>
        </translation>
    </message>
    <message>
        <source>A lesson of %1 has no possible time</source>
        <translation>Una sesión de %1 no tiene ninguna hora posible</translation>
    </message>
    <message>
        <source>A lesson of %1 has no possible room</source>
        <translation>Una sesión de %1 no tiene ningún aula posible</translation>
    </message>
    <message>
        <source>None of the rooms for a lesson of %1 is available when it could be held</source>
        <translation>Ninguna de las aulas para una sesión de %1 está disponible cuando podría impartirse</translation>
    </message>
    <message>
        <source>None of the teachers qualified for %1 is in when a lesson could be held</source>
        <translation>Ningún docente habilitado para %1 está presente cuando podría impartirse una sesión</translation>
    </message>
    <message>
        <source>%1 has %2 and is in for %3</source>
        <comment>Ash, 9 lessons, 8 periods</comment>
        <translation>%1 tiene %2 y está presente %3</translation>
    </message>
    <message>
        <source>%1 has %2, for which only %3 can be used</source>
        <comment>Ash, 9 lessons, 8 periods</comment>
        <translation>%1 tiene %2, y solo se dispone de %3</translation>
    </message>
    <message>
        <source>%1 must hold %2, for which only %3 can be used</source>
        <comment>rooms, 5 lessons, 4 periods</comment>
        <translation>En %1 hay que impartir %2, y solo se dispone de %3</translation>
    </message>
    <message>
        <source>%1 must teach %2, for which only %3 can be used</source>
        <comment>teachers, 5 lessons, 4 periods</comment>
        <translation>A %1 corresponde impartir %2, y solo se dispone de %3</translation>
    </message>
    <message>
        <source>%1 has %2 under limits on hours or days that allow only %3</source>
        <comment>Ash, 9 lessons, 8 periods</comment>
        <translation>%1 tiene %2, con límites de horas o de días que solo permiten %3</translation>
    </message>
    <message>
        <source>%1 has %2 to spread over %3, where at most %4 can go</source>
        <comment>course, 3 lessons, 2 days, 2</comment>
        <translation>%1 tiene %2 que repartir en %3, donde el máximo es %4</translation>
    </message>
    <message>
        <source>%1. These cannot all hold: %2.</source>
        <comment>a cause, its rules and courses</comment>
        <translation>%1. No puede cumplirse todo esto a la vez: %2.</translation>
    </message>
    <message>
        <source>; </source>
        <comment>between the rules and courses of a cause</comment>
        <translation>; </translation>
    </message>
    <message>
        <source>Rules that stay broken</source>
        <translation>Reglas que siguen incumplidas</translation>
    </message>
    <message>
        <source>Teachers, classes and rooms in trouble</source>
        <translation>Docentes, grupos y aulas con dificultades</translation>
    </message>
    <message>
        <source>Lessons that are hard to place</source>
        <translation>Sesiones difíciles de colocar</translation>
    </message>
    <message numerus="yes">
        <source>in %1 of %n attempt(s)</source>
        <translation>
            <numerusform>en %1 de %n intento</numerusform>
            <numerusform>en %1 de %n intentos</numerusform>
        </translation>
    </message>
    <message>
        <source>No timetable was found, and no proof that none can exist.</source>
        <translation>No se ha encontrado un horario, ni la prueba de que no pueda existir.</translation>
    </message>
    <message>
        <source>A timetable exists that keeps every must.</source>
        <translation>Existe un horario que cumple todas las obligaciones.</translation>
    </message>
    <message numerus="yes">
        <source>No timetable can exist, for %n reason(s).</source>
        <translation>
            <numerusform>No puede existir ningún horario, por %n motivo.</numerusform>
            <numerusform>No puede existir ningún horario, por %n motivos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make it a wish</source>
        <translation>Hacerla preferencia</translation>
    </message>
    <message>
        <source>Switch it off</source>
        <translation>Desactivarla</translation>
    </message>
    <message>
        <source>Leave out a lesson</source>
        <translation>Excluir una sesión</translation>
    </message>
    <message>
        <source>Free the hour</source>
        <translation>Liberar la hora</translation>
    </message>
    <message>
        <source>Unlock the time</source>
        <translation>Desbloquear la hora</translation>
    </message>
    <message>
        <source>Unlock the room</source>
        <translation>Desbloquear el aula</translation>
    </message>
    <message>
        <source>Do without the room</source>
        <translation>Prescindir del aula</translation>
    </message>
    <message>
        <source>the school has none called &quot;%1&quot;</source>
        <translation>en el centro no existe &quot;%1&quot;</translation>
    </message>
    <message numerus="yes">
        <source>expected %n value(s), found %1</source>
        <translation>
            <numerusform>se esperaba %n valor y hay %1</numerusform>
            <numerusform>se esperaban %n valores y hay %1</numerusform>
        </translation>
    </message>
    <message>
        <source>the school has no named version to compare</source>
        <translation>el centro no tiene ninguna versión con nombre que comparar</translation>
    </message>
    <message>
        <source>name one of the school&apos;s versions: %1</source>
        <translation>indique una de las versiones del centro: %1</translation>
    </message>
    <message>
        <source>the timetable would replace these teaching loads; give OUT another name</source>
        <translation>el horario sustituiría esta carga lectiva; dé a OUT otro nombre</translation>
    </message>
    <message>
        <source>expected a first and a last day such as 2026-09-14..2027-06-08, found &quot;%1&quot;</source>
        <translation>se esperaban un primer y un último día como 2026-09-14..2027-06-08 y se encontró &quot;%1&quot;</translation>
    </message>
    <message>
        <source>expected a start and an end such as 8:00-8:50, found &quot;%1&quot;</source>
        <translation>se esperaban un inicio y un fin como 8:00-8:50 y se encontró &quot;%1&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day of the week</source>
        <translation>&quot;%1&quot; no es un día de la semana</translation>
    </message>
    <message>
        <source>this applies only when OUT is a .pdf file</source>
        <translation>solo se aplica si OUT es un archivo .pdf</translation>
    </message>
    <message>
        <source>; %1 with preset=paper</source>
        <translation>; %1 con preset=paper</translation>
    </message>
    <message>
        <source>Timetabling competition problem</source>
        <translation>Problema de competición de horarios</translation>
    </message>
    <message>
        <source>Timetabling competition solution</source>
        <translation>Solución de competición de horarios</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>List of lessons</source>
        <translation>Lista de sesiones</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Página web</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Calendario</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>subject, classes</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n lesson(s) on days that the term lacks, or has only as holidays.</source>
        <translation>
            <numerusform>Se omite %n sesión en días que el periodo lectivo no tiene, o solo tiene como festivos.</numerusform>
            <numerusform>Se omiten %n sesiones en días que el periodo lectivo no tiene, o solo tiene como festivos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Horario</translation>
    </message>
    <message>
        <source>the first and the last day of term</source>
        <translation>el primer y el último día lectivo</translation>
    </message>
    <message>
        <source>a term that ends after it starts, and within five years</source>
        <translation>un periodo lectivo que acabe después de empezar, y antes de cinco años</translation>
    </message>
    <message>
        <source>an end to the holiday of %1 that is not before its start</source>
        <translation>un final de las vacaciones del %1 que no sea anterior a su inicio</translation>
    </message>
    <message>
        <source>the school&apos;s time zone</source>
        <translation>la zona horaria del centro</translation>
    </message>
    <message>
        <source>a time zone such as Europe/Rome, in place of &quot;%1&quot;</source>
        <translation>una zona horaria como Europe/Madrid, en lugar de &quot;%1&quot;</translation>
    </message>
    <message>
        <source>a week of at most seven days, since its events repeat weekly</source>
        <translation>una semana de siete días como máximo, porque sus eventos se repiten cada semana</translation>
    </message>
    <message>
        <source>the day of the week for %1</source>
        <translation>el día de la semana de %1</translation>
    </message>
    <message>
        <source>different days of the week for %1</source>
        <translation>días de la semana distintos para %1</translation>
    </message>
    <message>
        <source>the start and end times of these periods: %1</source>
        <translation>el inicio y el fin de estas horas: %1</translation>
    </message>
    <message>
        <source>times that run forwards, by the 24-hour clock, for these periods: %1</source>
        <translation>horas crecientes, en formato de 24 horas, para estos tramos: %1</translation>
    </message>
    <message>
        <source>the teachers, classes or rooms that it is for</source>
        <translation>los docentes, grupos o aulas a los que se destina</translation>
    </message>
    <message>
        <source>A calendar needs:</source>
        <translation>Un calendario necesita:</translation>
    </message>
    <message>
        <source>the choice includes no teacher, class or room</source>
        <translation>la selección no incluye ningún docente, grupo ni aula</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n lesson(s) without a place in the timetable.</source>
        <translation>
            <numerusform>Se omite %n sesión sin lugar en el horario.</numerusform>
            <numerusform>Se omiten %n sesiones sin lugar en el horario.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n lesson(s) without a teacher, class or room.</source>
        <translation>
            <numerusform>Se omite %n sesión sin docente, grupo ni aula.</numerusform>
            <numerusform>Se omiten %n sesiones sin docente, grupo ni aula.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) not yet placed: %1</source>
        <translation>
            <numerusform>%n sesión aún sin colocar: %1</numerusform>
            <numerusform>%n sesiones aún sin colocar: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Names that begin with = + - or @ have an apostrophe put before them, so that a spreadsheet does not take them for formulas.</source>
        <translation>A los nombres que empiezan por = + - o @ se les antepone un apóstrofo, para que una hoja de cálculo no los tome por fórmulas.</translation>
    </message>
    <message>
        <source>Some lessons are not yet placed.</source>
        <translation>Algunas sesiones aún están sin colocar.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>From “%1” to “%2”</source>
        <translation>De «%1» a «%2»</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) changed</source>
        <translation>
            <numerusform>%n sesión cambiada</numerusform>
            <numerusform>%n sesiones cambiadas</numerusform>
        </translation>
    </message>
    <message>
        <source>Before</source>
        <comment>a lesson&apos;s old place</comment>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <comment>a lesson&apos;s new place</comment>
        <translation>Después</translation>
    </message>
    <message>
        <source>The current timetable</source>
        <translation>El horario actual</translation>
    </message>
    <message>
        <source>The earlier timetable</source>
        <translation>El horario anterior</translation>
    </message>
    <message>
        <source>Index</source>
        <comment>of a web page</comment>
        <translation>Índice</translation>
    </message>
    <message>
        <source>the workbook cannot be made (%1)</source>
        <translation>no se puede crear el libro (%1)</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vista general</translation>
    </message>
    <message>
        <source>a .sln file holds only a week of 5 days with 9 periods, and lessons of one period in one room, as a .tim file has them</source>
        <translation>un archivo .sln solo admite una semana de 5 días con 9 horas, y sesiones de una hora en un aula, como en un archivo .tim</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) would break a must or have no room, and went in as unplaced.</source>
        <translation>
            <numerusform>%n sesión incumpliría una obligación o no tendría aula, y figura sin colocar.</numerusform>
            <numerusform>%n sesiones incumplirían una obligación o no tendrían aula, y figuran sin colocar.</numerusform>
        </translation>
    </message>
    <message>
        <source>the file ends too early, in %1</source>
        <translation>el archivo acaba antes de tiempo, al leer %1</translation>
    </message>
    <message>
        <source>in %1, expected a whole number from %2 to %3, found &quot;%4&quot;</source>
        <translation>al leer %1, se esperaba un número entero de %2 a %3 y se encontró &quot;%4&quot;</translation>
    </message>
    <message>
        <source>there are more numbers than the counts in the first line allow for</source>
        <translation>hay más números de los que permiten los recuentos de la primera línea</translation>
    </message>
    <message>
        <source>the counts of events, rooms, features and students</source>
        <translation>el número de eventos, aulas, equipamientos y alumnos</translation>
    </message>
    <message>
        <source>Event %1</source>
        <translation>Evento %1</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>Aula %1</translation>
    </message>
    <message>
        <source>Feature %1</source>
        <translation>Equipamiento %1</translation>
    </message>
    <message>
        <source>Student %1</source>
        <translation>Alumno %1</translation>
    </message>
    <message>
        <source>the sizes of the rooms</source>
        <translation>las capacidades de las aulas</translation>
    </message>
    <message>
        <source>the table of who attends what</source>
        <translation>la tabla de asistencia</translation>
    </message>
    <message>
        <source>the features of the rooms</source>
        <translation>el equipamiento de las aulas</translation>
    </message>
    <message>
        <source>the features that events need</source>
        <translation>el equipamiento que necesitan los eventos</translation>
    </message>
    <message>
        <source>the times allowed for each event</source>
        <translation>las horas permitidas para cada evento</translation>
    </message>
    <message>
        <source>the order of the events</source>
        <translation>el orden de los eventos</translation>
    </message>
    <message>
        <source>event %1 is to come before itself</source>
        <translation>el evento %1 debería ir antes de sí mismo</translation>
    </message>
    <message>
        <source>the school has no teacher, class or room</source>
        <translation>el centro no tiene docentes, grupos ni aulas</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>the PDF cannot be made</source>
        <translation>no se puede crear el PDF</translation>
    </message>
    <message>
        <source>Broken musts</source>
        <translation>Obligaciones incumplidas</translation>
    </message>
    <message>
        <source>Cost of unmet wishes</source>
        <translation>Coste de las preferencias</translation>
    </message>
    <message>
        <source>Diversity of the population</source>
        <translation>Diversidad de la población</translation>
    </message>
    <message>
        <source>Pairs that never share a period</source>
        <translation>Pares que nunca comparten hora</translation>
    </message>
    <message>
        <source>Repair after recombination</source>
        <translation>Reparación tras la recombinación</translation>
    </message>
    <message>
        <source>Change the paper or ink</source>
        <translation>Cambiar el papel o la tinta</translation>
    </message>
    <message>
        <source>Set up the calendars</source>
        <translation>Configurar los calendarios</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Im&amp;primir…</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Export the &amp;timetable</source>
        <translation>Exportar el &amp;horario</translation>
    </message>
    <message>
        <source>&amp;PDF…</source>
        <translation>&amp;PDF…</translation>
    </message>
    <message>
        <source>&amp;Excel workbook…</source>
        <translation>Libro de &amp;Excel…</translation>
    </message>
    <message>
        <source>&amp;List of lessons (CSV)…</source>
        <translation>&amp;Lista de sesiones (CSV)…</translation>
    </message>
    <message>
        <source>&amp;Web page…</source>
        <translation>Página &amp;web…</translation>
    </message>
    <message>
        <source>&amp;Calendars…</source>
        <translation>&amp;Calendarios…</translation>
    </message>
    <message>
        <source>In %1, %2 must have %3 of lessons, but %4 can teach only %5 then</source>
        <comment>times, classes, 3 periods, teachers, 2</comment>
        <translation>%1: para %2 hacen falta %3 de clase, pero con %4 entonces solo se llega a %5</translation>
    </message>
    <message>
        <source>In %1, %2 must teach for %3, but %4 can take only %5 then</source>
        <comment>times, teachers, 3 periods, classes, 2</comment>
        <translation>%1: a %2 corresponde impartir %3, pero con %4 entonces solo se llega a %5</translation>
    </message>
    <message>
        <source>In %1, %2 must have %3 of lessons, but %4 can hold only %5 then</source>
        <comment>times, people, 3 periods, rooms, 2</comment>
        <translation>%1: para %2 hacen falta %3 de clase, pero en %4 entonces solo hay sitio para %5</translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n aula</numerusform>
            <numerusform>%n aulas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n grupo</numerusform>
            <numerusform>%n grupos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n docente</numerusform>
            <numerusform>%n docentes</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has %2</source>
        <comment>course, 3 lessons</comment>
        <translation>%1 tiene %2</translation>
    </message>
    <message>
        <source>%1 has %2, of %3 in all</source>
        <comment>course, 3 lessons, 4 periods</comment>
        <translation>%1 tiene %2, con %3 en total</translation>
    </message>
    <message>
        <source>A lesson of %1 is locked in %2</source>
        <comment>course, room</comment>
        <translation>Una sesión de %1 está bloqueada en %2</translation>
    </message>
    <message>
        <source>A lesson of %1 is locked without a room</source>
        <translation>Una sesión de %1 está bloqueada sin aula</translation>
    </message>
    <message>
        <source>%1 needs features that none of its rooms has</source>
        <translation>%1 necesita un equipamiento que no tiene ninguna de sus aulas</translation>
    </message>
    <message>
        <source>%1 needs %2</source>
        <comment>course, room</comment>
        <translation>%1 necesita %2</translation>
    </message>
    <message>
        <source>%1 needs one of %2</source>
        <comment>course, rooms</comment>
        <translation>%1 necesita una de estas aulas: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n more rule(s) and course(s)</source>
        <translation>
            <numerusform>%n regla o asignación más</numerusform>
            <numerusform>%n reglas y asignaciones más</numerusform>
        </translation>
    </message>
    <message>
        <source>A lesson of %1 has its fixed hour on %2</source>
        <translation>Una sesión de %1 tiene como hora fija %2</translation>
    </message>
    <message>
        <source>A lesson of %1 is locked on %2</source>
        <comment>course, time</comment>
        <translation>Una sesión de %1 está bloqueada en %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 needs a room with seats for %n student(s)</source>
        <translation>
            <numerusform>%1 necesita un aula con plaza para %n alumno</numerusform>
            <numerusform>%1 necesita un aula con plazas para %n alumnos</numerusform>
        </translation>
    </message>
    <message>
        <source>No lesson is held in a break</source>
        <translation>No se imparten sesiones en los descansos</translation>
    </message>
    <message>
        <source>Some rules and courses exclude each other</source>
        <translation>Algunas reglas y asignaciones son incompatibles</translation>
    </message>
    <message>
        <source>The rules and courses of %1 exclude each other</source>
        <translation>Las reglas y asignaciones de %1 son incompatibles</translation>
    </message>
    <message>
        <source>the file holds more than %1 values</source>
        <translation>el archivo contiene más de %1 valores</translation>
    </message>
    <message>
        <source>the JSON is nested too deeply</source>
        <translation>el JSON tiene demasiados niveles anidados</translation>
    </message>
    <message>
        <source>the school has too many teachers, rooms and groups of students (%1) for a week of this length</source>
        <translation>el centro tiene demasiados profesores, aulas y grupos de alumnos (%1) para una semana tan larga</translation>
    </message>
    <message>
        <source>a file name is empty</source>
        <translation>un nombre de archivo está vacío</translation>
    </message>
    <message>
        <source>the report cannot be written to standard output</source>
        <translation>no se puede escribir el informe en la salida estándar</translation>
    </message>
    <message>
        <source>internal error: %1</source>
        <translation>error interno: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) not placed, of %1</source>
        <comment>their courses</comment>
        <translation>
            <numerusform>%n sesión sin colocar, de %1</numerusform>
            <numerusform>%n sesiones sin colocar, de %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The term&apos;s dates and holidays are left out.</source>
        <translation>Se omiten las fechas del periodo lectivo y los festivos.</translation>
    </message>
    <message>
        <source>%1; Orario reads %2, and writes %3</source>
        <translation>%1; Orario lee %2 y escribe %3</translation>
    </message>
    <message>
        <source>unknown kind of file</source>
        <translation>tipo de archivo desconocido</translation>
    </message>
    <message>
        <source>this kind of file cannot be written</source>
        <translation>este tipo de archivo no se puede escribir</translation>
    </message>
    <message>
        <source>this kind of file cannot be opened</source>
        <translation>este tipo de archivo no se puede abrir</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a date, which the spreadsheet may have made from a name such as 1-2</source>
        <translation>&quot;%1&quot; es una fecha, que la hoja de cálculo puede haber creado a partir de un nombre como 1-2</translation>
    </message>
    <message>
        <source>with class &quot;%1&quot; the classes share their parts in too many ways</source>
        <translation>con el grupo &quot;%1&quot; los grupos comparten sus subgrupos de demasiadas maneras</translation>
    </message>
    <message>
        <source>Left out for having no lessons: %1.</source>
        <translation>Se omiten por no tener sesiones: %1.</translation>
    </message>
    <message>
        <source>the school has too many rules about separate sets of lessons for a week of this length</source>
        <translation>el centro tiene demasiadas reglas sobre conjuntos distintos de sesiones para una semana de esta duración</translation>
    </message>
    <message>
        <source>There is nothing to repair: no must is broken.</source>
        <translation>No hay nada que reparar: no se incumple ninguna obligación.</translation>
    </message>
    <message numerus="yes">
        <source>Moving the %n lesson(s) shown mends every must.</source>
        <translation>
            <numerusform>Mover la sesión mostrada corrige todas las obligaciones.</numerusform>
            <numerusform>Mover las %n sesiones mostradas corrige todas las obligaciones.</numerusform>
        </translation>
    </message>
    <message>
        <source>The cost of unmet wishes goes from %1 to %2.</source>
        <translation>El coste de las preferencias incumplidas pasa de %1 a %2.</translation>
    </message>
    <message>
        <source>Before the repair of %1</source>
        <comment>date and time</comment>
        <translation>Antes de la reparación del %1</translation>
    </message>
    <message>
        <source>The old timetable is kept under Versions. Print › List of changes shows what moved.</source>
        <translation>El horario anterior se conserva en Versiones. Imprimir › Lista de cambios muestra lo que se ha movido.</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Repair</source>
        <comment>what Undo takes back</comment>
        <translation>Reparación</translation>
    </message>
    <message>
        <source>The Timetable page shows moves that you have not accepted. Accept them first?</source>
        <translation>La página Horario muestra movimientos sin aceptar. ¿Aceptarlos antes?</translation>
    </message>
    <message>
        <source>%1 already exists. Replace it?</source>
        <translation>%1 ya existe. ¿Reemplazarlo?</translation>
    </message>
    <message>
        <source>there is no solver &quot;%1&quot;; choose one of %2</source>
        <translation>no existe el método &quot;%1&quot;; elija entre %2</translation>
    </message>
    <message>
        <source>expected default or paper, found &quot;%1&quot;</source>
        <translation>se esperaba default o paper y se encontró &quot;%1&quot;</translation>
    </message>
    <message>
        <source>solver %1 follows no paper</source>
        <translation>el método %1 no sigue ningún artículo</translation>
    </message>
    <message>
        <source>expected one of %1, found &quot;%2&quot;</source>
        <translation>se esperaba uno de %1 y se encontró &quot;%2&quot;</translation>
    </message>
    <message>
        <source>%1 (a wish, but its limit for a day and its adjacency are musts)</source>
        <translation>%1 (es una preferencia, pero su límite diario y su continuidad son obligatorios)</translation>
    </message>
    <message>
        <source>this is XML, not an Orario school; if it is a FET file, its name must end in .fet</source>
        <translation>esto es XML, no un centro de Orario; si es un archivo de FET, su nombre debe acabar en .fet</translation>
    </message>
    <message>
        <source>this is not an Orario school</source>
        <translation>esto no es un centro de Orario</translation>
    </message>
    <message>
        <source>the file is damaged (%1)</source>
        <translation>el archivo está dañado (%1)</translation>
    </message>
    <message>
        <source>one of teachers, classes, rooms, courses, lessons and filter</source>
        <translation>uno de teachers, classes, rooms, courses, lessons y filter</translation>
    </message>
    <message>
        <source>with class &quot;%1&quot; the school has more than %2 combinations of groups</source>
        <translation>con el grupo &quot;%1&quot; el centro supera las %2 combinaciones de subgrupos</translation>
    </message>
    <message>
        <source>the week must have 1 to %1 days</source>
        <translation>la semana debe tener de 1 a %1 días</translation>
    </message>
    <message>
        <source>a day must have 1 to %1 periods</source>
        <translation>un día debe tener de 1 a %1 horas</translation>
    </message>
    <message>
        <source>this applies only to a new school, and so not with --into</source>
        <translation>solo se aplica a un centro nuevo, y por tanto no con --into</translation>
    </message>
    <message>
        <source>this applies only when IN is a spreadsheet</source>
        <translation>solo se aplica si IN es una hoja de cálculo</translation>
    </message>
    <message>
        <source>Usage:
  orario-cli solve IN [-o OUT] [OPTION]...  make a timetable, and write it to OUT
  orario-cli check IN [--json]              cost and violations of the timetable in IN
  orario-cli explain IN [--json]            why no timetable can exist
  orario-cli convert IN OUT [--json]        write IN in the format of OUT
  orario-cli solvers [--json]               the methods and their parameters

Options of solve:
  --solver NAME    auto (the default), ga, ma, ts, or another of orario-cli solvers
  --time SECONDS   time limit; 60 unless --steps is given
  --steps N        limit on the steps of each thread
  --target COST    stop at a feasible timetable whose soft cost is at most COST
  --seed N         with --threads 1 and --steps, a seed always gives the same result
  --threads N      one for each core by default
  --set KEY=VALUE  a parameter of the solver; may be repeated
  --set preset=paper  the method and settings as they were published
  --repair         mend the timetable in IN, moving as few lessons as possible
  --repair-longer  the same, trying for fewer moves until the time limit
  --json           print one JSON object

Options for a sheet of teaching loads as IN:
  --sheet NAME     the sheet of a workbook, by name or number
  --columns LIST   such as class=A,subject=B,teacher=Docente,hours=4
  --encoding NAME  the code page of a CSV file, such as windows-1256
  --into SCHOOL    add to a copy of this school rather than to a new one
  --days N         the days of a new school&apos;s week
  --periods N      its periods a day; by default the fewest that fit

</source>
        <translation>Uso:
  orario-cli solve IN [-o OUT] [OPCIÓN]...  genera un horario y lo escribe en OUT
  orario-cli check IN [--json]              coste e incumplimientos del horario de IN
  orario-cli explain IN [--json]            por qué no puede existir un horario
  orario-cli convert IN OUT [--json]        escribe IN en el formato de OUT
  orario-cli solvers [--json]               los métodos y sus parámetros

Opciones de solve:
  --solver NOMBRE    auto (predeterminado), ga, ma, ts u otro de orario-cli solvers
  --time SEGUNDOS    límite de tiempo; 60 si no se indica --steps
  --steps N          límite de pasos de cada hilo
  --target COSTE     para en un horario válido cuyo coste blando no supere COSTE
  --seed N           con --threads 1 y --steps, una semilla da siempre el mismo resultado
  --threads N        si no se indica, uno por núcleo
  --set CLAVE=VALOR  un parámetro del método; puede repetirse
  --set preset=paper  el método y los ajustes tal como se publicaron
  --repair           repara el horario de IN moviendo el mínimo de sesiones
  --repair-longer    lo mismo, buscando menos movimientos hasta el límite de tiempo
  --json             imprime un objeto JSON

Opciones para una hoja de carga lectiva como IN:
  --sheet NOMBRE     la hoja de un libro, por nombre o número
  --columns LISTA    por ejemplo class=A,subject=B,teacher=Docente,hours=4
  --encoding NOMBRE  la codificación de un archivo CSV, como windows-1252
  --into CENTRO      añade a una copia de este centro y no a uno nuevo
  --days N           los días de la semana de un centro nuevo
  --periods N        sus horas al día; si no se indica, el mínimo suficiente

</translation>
    </message>
    <message>
        <source>Formats follow the extension: .orario, .fet, .csv or .xlsx.
For IN also .xls, .ods or .tsv; for OUT also .pdf, .html or .ics.
A competition problem is read from .tim, and its timetable written to .sln.
Exit status: 0 done and feasible, 1 not feasible or impossible, 2 bad input or usage.</source>
        <translation>Los formatos siguen la extensión: .orario, .fet, .csv o .xlsx.
Para IN también .xls, .ods o .tsv; para OUT también .pdf, .html o .ics.
Un problema de competición se lee de .tim, y su horario se escribe en .sln.
Estado de salida: 0 hecho y válido, 1 no válido o imposible, 2 datos o uso incorrectos.</translation>
    </message>
    <message>
        <source>No timetable was found that keeps every must. Allow more time, or run orario-cli explain to look for the cause.</source>
        <translation>No se ha encontrado un horario que cumpla todas las obligaciones. Dé más tiempo o ejecute orario-cli explain para buscar la causa.</translation>
    </message>
    <message>
        <source>%1 [remedy: %2]</source>
        <comment>a rule or course, what can be done about it</comment>
        <translation>%1 [solución: %2]</translation>
    </message>
    <message>
        <source>the loads can only be written to an .xlsx file</source>
        <translation>la carga lectiva solo se puede escribir en un archivo .xlsx</translation>
    </message>
    <message>
        <source>Options for OUT, in place of those that the school has stored:
  --for LIST             all teachers, classes or rooms, such as teachers,classes
  --teacher NAME         one of them; also --class and --room; may be repeated
  --layout NAME          of a PDF: weeks (the default), wall or changes
  --layout loads         of a workbook: the courses, to be corrected and imported again
  --since VERSION        the changes from this version, to the current one or to --until VERSION
  --paper NAME           a4, a3 or letter
  --ink NAME             colour or grey
  --period-times LIST    such as 8:00-8:50,9:00-9:50
  --term FIRST..LAST     of a calendar, such as 2026-09-14..2027-06-08
  --holiday FIRST..LAST  or a single day; may be repeated
  --time-zone NAME       such as Europe/Rome
  --weekdays LIST        such as mon,tue,wed, if the names of the days do not tell
</source>
        <translation>Opciones para OUT, en lugar de las guardadas en el centro:
  --for LISTA                todos los docentes, grupos o aulas, como teachers,classes
  --teacher NOMBRE           uno solo; también --class y --room; puede repetirse
  --layout NOMBRE            de un PDF: weeks (predeterminado), wall o changes
  --layout loads             de un libro: las asignaciones, para corregirlas e importarlas de nuevo
  --since VERSIÓN            los cambios de esta versión a la actual, o a --until VERSIÓN
  --paper NOMBRE             a4, a3 o letter
  --ink NOMBRE               colour o grey
  --period-times LISTA       como 8:00-8:50,9:00-9:50
  --term PRIMERO..ÚLTIMO     de un calendario, como 2026-09-14..2027-06-08
  --holiday PRIMERO..ÚLTIMO  o un solo día; puede repetirse
  --time-zone NOMBRE         como Europe/Madrid
  --weekdays LISTA           como mon,tue,wed, si no lo dicen los nombres de los días
</translation>
    </message>
    <message numerus="yes">
        <source>%n faulty rule(s) not applied</source>
        <translation>
            <numerusform>%n regla errónea sin aplicar</numerusform>
            <numerusform>%n reglas erróneas sin aplicar</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) will no longer have a place in the kept version “%1”.</source>
        <translation>
            <numerusform>%n sesión perderá su lugar en la versión guardada «%1».</numerusform>
            <numerusform>%n sesiones perderán su lugar en la versión guardada «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot teach both at once</source>
        <translation>%1 no puede impartir las dos a la vez</translation>
    </message>
    <message>
        <source>%1 cannot teach two lessons at once</source>
        <translation>%1 no puede impartir dos sesiones a la vez</translation>
    </message>
    <message>
        <source>%1 can each teach only one lesson at a time</source>
        <translation>%1 solo pueden impartir una sesión a la vez cada uno</translation>
    </message>
    <message>
        <source>%1 cannot attend both at once</source>
        <translation>%1 no puede asistir a las dos a la vez</translation>
    </message>
    <message>
        <source>%1 cannot attend two lessons at once</source>
        <translation>%1 no puede asistir a dos sesiones a la vez</translation>
    </message>
    <message>
        <source>%1 can each attend only one lesson at a time</source>
        <translation>%1 solo pueden asistir a una sesión a la vez cada uno</translation>
    </message>
    <message>
        <source>%1 cannot hold both at once</source>
        <translation>%1 no puede acoger las dos a la vez</translation>
    </message>
    <message>
        <source>%1 cannot hold two lessons at once</source>
        <translation>%1 no puede acoger dos sesiones a la vez</translation>
    </message>
    <message>
        <source>%1 can each hold only one lesson at a time</source>
        <translation>%1 solo pueden acoger una sesión a la vez cada una</translation>
    </message>
    <message>
        <source>a student who is in %1 and in %2</source>
        <comment>two groups</comment>
        <translation>un alumno que está en %1 y en %2</translation>
    </message>
    <message>
        <source>%1, and %2</source>
        <comment>two clauses</comment>
        <translation>%1, y %2</translation>
    </message>
    <message>
        <source>Some lessons of %1 would have to overlap</source>
        <translation>Algunas sesiones de %1 tendrían que coincidir</translation>
    </message>
    <message>
        <source>Two lessons of %1 would have to overlap</source>
        <translation>Dos sesiones de %1 tendrían que coincidir</translation>
    </message>
    <message>
        <source>A lesson of %1 and one of %2 would have to overlap</source>
        <translation>Una sesión de %1 y una de %2 tendrían que coincidir</translation>
    </message>
    <message>
        <source>%1, but %2</source>
        <comment>lessons would have to overlap, Ash cannot teach both at once</comment>
        <translation>%1, pero %2</translation>
    </message>
    <message>
        <source>%1, given that no teacher, class or room can have two lessons at once</source>
        <translation>%1, dado que ningún docente, grupo o aula puede tener dos sesiones a la vez</translation>
    </message>
    <message>
        <source>%1, since %2</source>
        <comment>rules exclude each other, Ash cannot teach two lessons at once</comment>
        <translation>%1, ya que %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>two sentences</comment>
        <translation>%1. %2</translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) ask for nothing. The Rules page marks them.</source>
        <translation>
            <numerusform>%n regla no pide nada. Está señalada en la página Reglas.</numerusform>
            <numerusform>%n reglas no piden nada. Están señaladas en la página Reglas.</numerusform>
        </translation>
    </message>
    <message>
        <source>this is not a spreadsheet</source>
        <translation>esto no es una hoja de cálculo</translation>
    </message>
    <message>
        <source>this is another kind of file (%1); its name must end in .%2</source>
        <translation>este es otro tipo de archivo (%1); su nombre debe terminar en .%2</translation>
    </message>
    <message>
        <source>the content is none of these: %1</source>
        <translation>el contenido no es ninguno de estos: %1</translation>
    </message>
    <message>
        <source>%1; a whole copy is in %2</source>
        <translation>%1; hay una copia completa en %2</translation>
    </message>
    <message>
        <source>FET takes one home room rule for each teacher or class, so several are joined: %1.</source>
        <translation>FET admite una sola regla de aula de referencia por docente o grupo, así que se unen varias: %1.</translation>
    </message>
    <message>
        <source>FET takes one home room rule for each teacher or class, so this one is left out: %1.</source>
        <translation>FET admite una sola regla de aula de referencia por docente o grupo, así que esta se omite: %1.</translation>
    </message>
    <message>
        <source>FET refuses a home room that is too small for a lesson or excludes another. This one is written only for lessons that have no other room: %1.</source>
        <translation>FET rechaza un aula de referencia demasiado pequeña para una sesión o incompatible con otra. Esta se escribe solo para las sesiones que no tienen otra aula: %1.</translation>
    </message>
    <message>
        <source>FET refuses a wish for rooms that are too small, so this one is left out: %1.</source>
        <translation>FET rechaza una preferencia por aulas demasiado pequeñas, así que esta se omite: %1.</translation>
    </message>
    <message>
        <source>%1, filler %2</source>
        <translation>%1, ficticia %2</translation>
    </message>
    <message>
        <source>FET needs two sets of rooms in &quot;%1&quot;, so it has a second set of made-up rooms.</source>
        <translation>FET exige dos conjuntos de aulas en &quot;%1&quot;, así que se añade un segundo de aulas ficticias.</translation>
    </message>
    <message>
        <source>FET takes no number above %1 in this rule, so that number is written: %2.</source>
        <translation>FET no admite números mayores que %1 en esta regla, así que se escribe ese valor: %2.</translation>
    </message>
    <message>
        <source>FET refuses this rule, which every timetable meets, so it is left out: %1.</source>
        <translation>FET rechaza esta regla, que todo horario cumple, así que se omite: %1.</translation>
    </message>
    <message>
        <source>FET takes only two such limits for one person, so this one is left out: %1.</source>
        <translation>FET solo admite dos límites de este tipo por persona, así que este se omite: %1.</translation>
    </message>
    <message>
        <source>FET refuses this rule where a lesson has both tags, so it is left out: %1.</source>
        <translation>FET rechaza esta regla si una sesión tiene las dos etiquetas, así que se omite: %1.</translation>
    </message>
    <message>
        <source>FET refuses this wish where some day needs three of the lessons, so it is left out: %1.</source>
        <translation>FET rechaza esta preferencia si tres de las sesiones deben caer el mismo día, así que se omite: %1.</translation>
    </message>
    <message>
        <source>&amp;Export to FET…</source>
        <translation>&amp;Exportar a FET…</translation>
    </message>
    <message>
        <source>The text after the end of the XML was left out.</source>
        <translation>Se ha omitido el texto que sigue al final del XML.</translation>
    </message>
    <message>
        <source>The rule “%1” is left out: %2.</source>
        <translation>Se omite la regla «%1»: %2.</translation>
    </message>
    <message>
        <source>Where a list names the same item twice, it is written once.</source>
        <translation>Si una lista nombra dos veces el mismo elemento, se escribe una sola vez.</translation>
    </message>
    <message>
        <source>%1 (line %2)</source>
        <translation>%1 (línea %2)</translation>
    </message>
    <message>
        <source>Values that are not as they should be: %1.</source>
        <translation>Valores incorrectos: %1.</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot; was read as %3</source>
        <translation>%1 &quot;%2&quot; se ha leído como %3</translation>
    </message>
    <message>
        <source>Constraints without a weight were read as wishes of weight 0: %1.</source>
        <translation>Las restricciones sin peso se han leído como preferencias de peso 0: %1.</translation>
    </message>
    <message>
        <source>; </source>
        <comment>between the cases in a report</comment>
        <translation>; </translation>
    </message>
    <message>
        <source>The file has no %1, so FET&apos;s usual ones are used, from %2 to %3.</source>
        <translation>Al archivo le falta %1, así que se usan los valores habituales de FET, de %2 a %3.</translation>
    </message>
    <message>
        <source>%1 is now %2</source>
        <translation>%1 es ahora %2</translation>
    </message>
    <message>
        <source>Some activities have another id here: %1.</source>
        <translation>Algunas actividades tienen aquí otro id: %1.</translation>
    </message>
    <message>
        <source>it has no %1</source>
        <translation>le falta %1</translation>
    </message>
    <message>
        <source>its %1 is below 0</source>
        <translation>su %1 es menor que 0</translation>
    </message>
    <message>
        <source>none of its rooms exists</source>
        <translation>no existe ninguna de sus aulas</translation>
    </message>
    <message>
        <source>its interval does not end after it starts</source>
        <translation>su intervalo no acaba después de empezar</translation>
    </message>
    <message>
        <source>Constraints that apply to nothing were left out: %1.</source>
        <translation>Se han omitido las restricciones que no se aplican a nada: %1.</translation>
    </message>
    <message>
        <source>%1, since %2</source>
        <translation>%1, ya que %2</translation>
    </message>
    <message>
        <source>none of its activities exists</source>
        <translation>no existe ninguna de sus actividades</translation>
    </message>
    <message>
        <source>there is no component number 0</source>
        <translation>no existe el componente número 0</translation>
    </message>
    <message>
        <source>Listed twice, and skipped the second time: %1.</source>
        <translation>Aparecen dos veces y se omiten la segunda: %1.</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot;</source>
        <translation>%1 &quot;%2&quot;</translation>
    </message>
    <message>
        <source>Left out for having no name: %1.</source>
        <translation>Se omiten por no tener nombre: %1.</translation>
    </message>
    <message>
        <source>References to things that do not exist were left out: %1.</source>
        <translation>Se han omitido las referencias a elementos que no existen: %1.</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>Sin nombre</translation>
    </message>
    <message>
        <source>A name that is empty or has control characters is written as &quot;%1&quot;.</source>
        <translation>Un nombre vacío o con caracteres de control se escribe como &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The times that are listed for a teacher</source>
        <translation>Las horas indicadas para un docente</translation>
    </message>
    <message>
        <source>A teacher&apos;s times that are marked &quot;%1&quot;</source>
        <translation>Las horas de un docente marcadas con &quot;%1&quot;</translation>
    </message>
    <message>
        <source>they cannot teach then</source>
        <translation>no puede dar clase a esas horas</translation>
    </message>
    <message>
        <source>they can teach only then</source>
        <translation>solo puede dar clase a esas horas</translation>
    </message>
    <message>
        <source>they would rather not teach then</source>
        <translation>prefiere no dar clase a esas horas</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>no se usan</translation>
    </message>
    <message>
        <source>there is no teacher</source>
        <translation>falta el docente</translation>
    </message>
    <message>
        <source>The teachers&apos; availability names times that the week does not have: %1.</source>
        <translation>La disponibilidad de los docentes menciona horas que la semana no tiene: %1.</translation>
    </message>
    <message>
        <source>The teachers&apos; availability names teachers who have no course, perhaps spelled differently: %1.</source>
        <translation>La disponibilidad de los docentes menciona docentes sin asignaciones, quizá escritos de otro modo: %1.</translation>
    </message>
    <message>
        <source>Part %1 of each cell, such as &quot;%2&quot;</source>
        <translation>Parte %1 de cada celda, como &quot;%2&quot;</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>Se añade: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a course, how it changes</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <comment>before, after</comment>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) of the school are not in the sheet</source>
        <translation>
            <numerusform>%n asignación del centro no está en la hoja</numerusform>
            <numerusform>%n asignaciones del centro no están en la hoja</numerusform>
        </translation>
    </message>
    <message>
        <source>they are kept</source>
        <translation>conservar</translation>
    </message>
    <message>
        <source>they are deleted</source>
        <translation>eliminar</translation>
    </message>
    <message>
        <source>Deleted: %1</source>
        <translation>Se elimina: %1</translation>
    </message>
    <message>
        <source>Not in the sheet, and kept: %1</source>
        <translation>No está en la hoja y se conserva: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with something in them are hidden, the first being row %1</source>
        <translation>
            <numerusform>%n fila con contenido está oculta: la fila %1</numerusform>
            <numerusform>%n filas con contenido están ocultas; la primera es la fila %1</numerusform>
        </translation>
    </message>
    <message>
        <source>they are left out</source>
        <translation>omitir</translation>
    </message>
    <message>
        <source>they are read</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>The name of each sheet, or the title of each table</source>
        <translation>El nombre de cada hoja o el título de cada tabla</translation>
    </message>
    <message>
        <source>Some names look like whole years, such as &quot;%1&quot; for %2</source>
        <translation>Algunos nombres parecen niveles enteros, como &quot;%1&quot; para %2</translation>
    </message>
    <message>
        <source>they stand for all classes of the year</source>
        <translation>representan a todos los grupos del nivel</translation>
    </message>
    <message>
        <source>they are classes of their own</source>
        <translation>son grupos independientes</translation>
    </message>
    <message>
        <source>Some names begin with that of a class, such as &quot;%1&quot;</source>
        <translation>Algunos nombres empiezan por el de un grupo, como &quot;%1&quot;</translation>
    </message>
    <message>
        <source>they are groups of that class</source>
        <translation>son subgrupos de ese grupo</translation>
    </message>
    <message>
        <source>%1 were taken to have no student in common, so their lessons may be at the same time.</source>
        <translation>Se ha supuesto que %1 no tienen alumnos en común, así que sus sesiones pueden coincidir.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be ROLE=COLUMN, where ROLE is one of %2</source>
        <translation>&quot;%1&quot; debe ser FUNCIÓN=COLUMNA, donde FUNCIÓN es una de estas: %2</translation>
    </message>
    <message>
        <source>Teaching loads</source>
        <translation>Carga lectiva</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) have names that would be read otherwise in a new school, such as one with a + in it. Import the sheet into this school to keep them.</source>
        <translation>
            <numerusform>%n asignación tiene nombres que se leerían de otro modo en un centro nuevo, por ejemplo por llevar un +. Importe la hoja en este centro para conservarlos.</numerusform>
            <numerusform>%n asignaciones tienen nombres que se leerían de otro modo en un centro nuevo, por ejemplo por llevar un +. Importe la hoja en este centro para conservarlos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>No disponible</translation>
    </message>
    <message>
        <source>How to fill this in</source>
        <translation>Cómo rellenarlo</translation>
    </message>
    <message>
        <source>On the first sheet, write a row for each course. Only the class, the subject, the teacher and the hours are needed.</source>
        <translation>En la primera hoja, escriba una fila por asignación. Basta con el grupo, la materia, el docente y las horas.</translation>
    </message>
    <message>
        <source>Hours: 4 is four single lessons, 2+1+1 is a double and two singles, and 1x2 is one double.</source>
        <translation>Horas: 4 son cuatro horas sueltas, 2+1+1 es una doble y dos sueltas, y 1x2 es una sola doble.</translation>
    </message>
    <message>
        <source>Classes that are taught together, or teachers who teach together, are joined by a plus sign: 1A+1B.</source>
        <translation>Los grupos que tienen clase juntos, o los docentes que la imparten juntos, se unen con un signo más: 1A+1B.</translation>
    </message>
    <message>
        <source>Group: the part of the class that takes the course, such as French. Leave it empty for the whole class.</source>
        <translation>Subgrupo: la parte del grupo que cursa la materia, por ejemplo Francés. Déjelo vacío para todo el grupo.</translation>
    </message>
    <message>
        <source>Block: give the same name, such as Languages 7, to courses that run side by side.</source>
        <translation>Bloque: dé el mismo nombre, por ejemplo Idiomas 1.º, a las asignaciones que se imparten en paralelo.</translation>
    </message>
    <message>
        <source>Room: where the course must be. Home room: where the class has its other lessons.</source>
        <translation>Aula: donde debe impartirse la asignación. Aula de referencia: donde el grupo tiene sus demás sesiones.</translation>
    </message>
    <message>
        <source>On the second sheet, list when teachers cannot teach: a day alone, or a day and periods such as 1-3.</source>
        <translation>En la segunda hoja, indique cuándo no pueden dar clase los docentes: solo un día, o un día y horas como 1-3.</translation>
    </message>
    <message>
        <source>Export the teaching &amp;loads…</source>
        <translation>Exportar la carga lecti&amp;va…</translation>
    </message>
    <message>
        <source>Sheet &quot;%1&quot;: %2</source>
        <translation>Hoja &quot;%1&quot;: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) deleted.</source>
        <translation>
            <numerusform>%n asignación eliminada.</numerusform>
            <numerusform>%n asignaciones eliminadas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) unchanged.</source>
        <translation>
            <numerusform>%n asignación sin cambios.</numerusform>
            <numerusform>%n asignaciones sin cambios.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Availability set for %n teacher(s).</source>
        <translation>
            <numerusform>Disponibilidad definida para %n docente.</numerusform>
            <numerusform>Disponibilidad definida para %n docentes.</numerusform>
        </translation>
    </message>
    <message>
        <source>The week is that of the sheet&apos;s timetable, and not the one that was asked for.</source>
        <translation>La semana es la del horario de la hoja, no la que se pidió.</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) are at times that the school&apos;s week does not have, and were not placed.</source>
        <translation>
            <numerusform>%n sesión está a una hora que la semana del centro no tiene, y no se ha colocado.</numerusform>
            <numerusform>%n sesiones están a horas que la semana del centro no tiene, y no se han colocado.</numerusform>
        </translation>
    </message>
    <message>
        <source>The week has %1 days of %2 periods, the fewest that fit; --days and --periods choose another.</source>
        <translation>La semana tiene %1 días de %2 horas, el mínimo suficiente; con --days y --periods se elige otra.</translation>
    </message>
    <message>
        <source>there is no time; the lesson is kept without a place</source>
        <translation>falta la hora; la sesión se conserva sin colocar</translation>
    </message>
    <message>
        <source>The hours in row %1, column %2 are merged across several courses</source>
        <translation>Las horas de la fila %1, columna %2, están en una celda combinada para varias asignaciones</translation>
    </message>
    <message>
        <source>they are one course, and count once</source>
        <translation>son una sola asignación y cuentan una vez</translation>
    </message>
    <message>
        <source>they count for each</source>
        <translation>cuentan para cada una</translation>
    </message>
    <message>
        <source>each has a course of its own, and the hours are those of all</source>
        <translation>cada uno tiene su asignación, y las horas son el total de todos</translation>
    </message>
    <message>
        <source>Row %1 is hidden, and was skipped: %2</source>
        <translation>La fila %1 está oculta y se ha omitido: %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>a column&apos;s letter, its header</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Column %1 names weeks, but Orario has only one. Its courses are taken to run every week.</source>
        <translation>La columna %1 indica semanas, pero Orario solo tiene una. Se entiende que sus asignaciones se imparten todas las semanas.</translation>
    </message>
    <message>
        <source>Column %1 is hidden, and was not used.</source>
        <translation>La columna %1 está oculta y no se ha usado.</translation>
    </message>
    <message>
        <source>Column %1 was not used. Its first value is &quot;%2&quot;.</source>
        <translation>La columna %1 no se ha usado. Su primer valor es &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Column %1 has no header that Orario knows. By its cells, it was read as: %2.</source>
        <translation>La columna %1 no tiene un encabezado que Orario conozca. Por sus celdas se ha leído como: %2.</translation>
    </message>
    <message>
        <source>The headers across row %1 were read as: %2.</source>
        <translation>Los encabezados de la fila %1 se han leído como: %2.</translation>
    </message>
    <message>
        <source>These cells were not taken for lessons: %1.</source>
        <translation>Estas celdas no se han considerado sesiones: %1.</translation>
    </message>
    <message>
        <source>No teachers were found, so nothing keeps a teacher from having two lessons at once.</source>
        <translation>No se han encontrado docentes, así que nada impide que un docente tenga dos sesiones a la vez.</translation>
    </message>
    <message>
        <source>No classes were found, so nothing keeps a class from having two lessons at once.</source>
        <translation>No se han encontrado grupos, así que nada impide que un grupo tenga dos sesiones a la vez.</translation>
    </message>
    <message>
        <source>No subjects were found. The courses are kept as &quot;%1&quot;.</source>
        <translation>No se han encontrado materias. Las asignaciones se conservan como &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;</source>
        <translation>&quot;%1&quot;</translation>
    </message>
    <message>
        <source>Sheet %1 could not be read: %2.</source>
        <translation>No se ha podido leer la hoja %1: %2.</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <comment>a sheet</comment>
        <translation>%1 (oculta)</translation>
    </message>
    <message>
        <source>Sheets that were not read: %1.</source>
        <translation>Hojas no leídas: %1.</translation>
    </message>
    <message>
        <source>Sheets that were read: %1.</source>
        <translation>Hojas leídas: %1.</translation>
    </message>
    <message>
        <source>%1. Read as: %2.</source>
        <comment>a doubt, how it was settled</comment>
        <translation>%1. Interpretación: %2.</translation>
    </message>
    <message>
        <source>Section</source>
        <comment>the letter of a class</comment>
        <translation>Sección</translation>
    </message>
    <message>
        <source>Group</source>
        <comment>part of a class</comment>
        <translation>Subgrupo</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Second teacher</source>
        <translation>Segundo docente</translation>
    </message>
    <message>
        <source>Block</source>
        <comment>courses that run side by side</comment>
        <translation>Bloque</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>End of the lesson</source>
        <translation>Fin de la sesión</translation>
    </message>
    <message>
        <source>Length of the lesson</source>
        <translation>Duración de la sesión</translation>
    </message>
    <message>
        <source>Number of the lesson</source>
        <translation>Número de la sesión</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Disponibilidad</translation>
    </message>
    <message>
        <source>the sheet names %1 days and %2 periods, but a week has at most %3 and %4</source>
        <translation>la hoja menciona %1 días y %2 horas, pero una semana tiene como máximo %3 y %4</translation>
    </message>
    <message>
        <source>Some courses have periods in a row, such as %1</source>
        <translation>Algunas asignaciones tienen horas seguidas, como %1</translation>
    </message>
    <message>
        <source>they are one long lesson</source>
        <translation>son una sola sesión larga</translation>
    </message>
    <message>
        <source>they are separate lessons</source>
        <translation>son sesiones distintas</translation>
    </message>
    <message>
        <source>Some classes always have two courses at once, such as %1 and %2</source>
        <translation>Algunos grupos tienen siempre dos asignaciones a la vez, como %1 y %2</translation>
    </message>
    <message>
        <source>they are groups that run side by side</source>
        <translation>son subgrupos que van en paralelo</translation>
    </message>
    <message>
        <source>they are clashes</source>
        <translation>son solapamientos</translation>
    </message>
    <message>
        <source>This is a very old kind of workbook, whose numbers are read without their formats. If a name or a time looks wrong, save it as .xlsx.</source>
        <translation>Este libro es de un tipo muy antiguo, cuyos números se leen sin su formato. Si un nombre o una hora parecen incorrectos, guárdelo como .xlsx.</translation>
    </message>
    <message>
        <source>None of the workbook&apos;s formulas has a result, so their cells are read as empty. To have them worked out, open the workbook and save it again.</source>
        <translation>Ninguna fórmula del libro tiene resultado, así que sus celdas se leen como vacías. Para que se calculen, abra el libro y vuelva a guardarlo.</translation>
    </message>
    <message>
        <source>its encoding, %1, is not known here; save the workbook as .xlsx</source>
        <translation>su codificación, %1, no se conoce aquí; guarde el libro como .xlsx</translation>
    </message>
    <message>
        <source>this is an older kind of Excel workbook; its name must end in .xls</source>
        <translation>este es un libro de Excel de tipo antiguo; su nombre debe terminar en .xls</translation>
    </message>
    <message>
        <source>A quotation mark that begins a cell is read as a plain character in these rows: %1.</source>
        <translation>En estas filas, las comillas al principio de una celda se leen como un carácter normal: %1.</translation>
    </message>
    <message>
        <source>Spreadsheet as text</source>
        <translation>Hoja de cálculo como texto</translation>
    </message>
    <message>
        <source>this is not an OpenDocument spreadsheet</source>
        <translation>esto no es una hoja de cálculo OpenDocument</translation>
    </message>
    <message>
        <source>OpenDocument spreadsheet</source>
        <translation>Hoja de cálculo OpenDocument</translation>
    </message>
    <message>
        <source>the workbook has more than %1 sheets</source>
        <translation>el libro tiene más de %1 hojas</translation>
    </message>
    <message>
        <source>the workbook&apos;s cells hold more than %1 characters</source>
        <translation>las celdas del libro contienen más de %1 caracteres</translation>
    </message>
    <message>
        <source>the workbook is protected by a password; save a copy without one</source>
        <translation>el libro está protegido con contraseña; guarde una copia sin ella</translation>
    </message>
    <message>
        <source>this is a web page or XML without a table; open it in a spreadsheet program and save it as .xlsx</source>
        <translation>esto es una página web o un XML sin tablas; ábralo en un programa de hojas de cálculo y guárdelo como .xlsx</translation>
    </message>
    <message>
        <source>This is a web page with tables inside its cells, whose rows are read one below the other. If that is wrong, save it as .xlsx.</source>
        <translation>Esta es una página web con tablas dentro de las celdas, cuyas filas se leen una debajo de otra. Si no es correcto, guárdela como .xlsx.</translation>
    </message>
    <message>
        <source>this is not an Excel workbook, but another kind of document</source>
        <translation>esto no es un libro de Excel, sino otro tipo de documento</translation>
    </message>
    <message>
        <source>this is a web archive; open it in a spreadsheet program and save it as .xlsx</source>
        <translation>esto es un archivo web; ábralo en un programa de hojas de cálculo y guárdelo como .xlsx</translation>
    </message>
    <message>
        <source>Excel 97–2003 workbook</source>
        <translation>Libro de Excel 97–2003</translation>
    </message>
    <message>
        <source>this is a binary workbook (.xlsb); save it as .xlsx</source>
        <translation>este es un libro binario (.xlsb); guárdelo como .xlsx</translation>
    </message>
    <message>
        <source>more than %1 levels of nesting</source>
        <translation>más de %1 niveles de anidamiento</translation>
    </message>
    <message>
        <source>this is not a whole workbook: %1 is missing</source>
        <translation>el libro está incompleto: falta %1</translation>
    </message>
    <message>
        <source>No repair is possible, and nothing was changed: no timetable can keep every must.</source>
        <translation>No hay reparación posible y no se ha cambiado nada: ningún horario puede cumplir todas las obligaciones.</translation>
    </message>
    <message>
        <source>No repair was found, and nothing was changed. A timetable that keeps every must does exist: search longer, or solve the school.</source>
        <translation>No se ha encontrado una reparación y no se ha cambiado nada. Sí existe un horario que cumple todas las obligaciones: siga buscando o genere el horario.</translation>
    </message>
    <message>
        <source>No repair was found, and nothing was changed. A search for the cause found no proof that a repair is impossible, so a longer repair may succeed.</source>
        <translation>No se ha encontrado una reparación y no se ha cambiado nada. La búsqueda de la causa no ha demostrado que sea imposible, así que con más tiempo podría lograrse.</translation>
    </message>
    <message>
        <source>The repair was stopped before it succeeded, and nothing was changed.</source>
        <translation>La reparación se detuvo antes de lograrse y no se ha cambiado nada.</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>“%1” is %2, which is more than the %3 of “%4”</source>
        <translation>«%1» es %2, más que el valor %3 de «%4»</translation>
    </message>
    <message>
        <source>“%1” is 0, which asks for nothing</source>
        <translation>«%1» es 0, con lo que no pide nada</translation>
    </message>
    <message>
        <source>its first period, %1, comes after its last period, %2</source>
        <translation>su primera hora, %1, va después de la última, %2</translation>
    </message>
    <message>
        <source>it compares the lessons of a set, and no set has two lessons</source>
        <translation>compara las sesiones de un conjunto, y ningún conjunto tiene dos sesiones</translation>
    </message>
    <message>
        <source>it compares the lessons within each course, and no chosen course has two lessons</source>
        <translation>compara las sesiones de cada asignación, y ninguna de las elegidas tiene dos sesiones</translation>
    </message>
    <message>
        <source>no room is chosen</source>
        <translation>no se ha elegido ningún aula</translation>
    </message>
    <message>
        <source>no time is marked</source>
        <translation>no se ha marcado ninguna hora</translation>
    </message>
    <message>
        <source>it asks for %1 a day, but counts only %2</source>
        <translation>pide %1 al día, pero solo cuenta %2</translation>
    </message>
    <message>
        <source>a day that is not free always has at least 1 period</source>
        <translation>un día que no es libre siempre tiene al menos 1 hora</translation>
    </message>
    <message>
        <source>a lesson is listed twice in one set, and cannot follow itself</source>
        <translation>una sesión aparece dos veces en un conjunto y no puede seguirse a sí misma</translation>
    </message>
    <message>
        <source>it asks to fill %1, but marks only %2</source>
        <translation>pide ocupar %1, pero solo marca %2</translation>
    </message>
    <message>
        <source>a time that is not empty always has at least 1 lesson</source>
        <translation>una hora que no está vacía siempre tiene al menos 1 sesión</translation>
    </message>
    <message>
        <source>it allows no lesson on any day</source>
        <translation>no permite sesiones ningún día</translation>
    </message>
    <message>
        <source>it puts the lessons on the same day, but allows only 1 on a day</source>
        <translation>pone las sesiones el mismo día, pero solo permite 1 al día</translation>
    </message>
    <message>
        <source>it needs two different tags</source>
        <translation>necesita dos etiquetas distintas</translation>
    </message>
    <message>
        <source>no teacher is chosen</source>
        <translation>no se ha elegido ningún docente</translation>
    </message>
    <message>
        <source>no class is chosen</source>
        <translation>no se ha elegido ningún grupo</translation>
    </message>
    <message>
        <source>no course is chosen</source>
        <translation>no se ha elegido ninguna asignación</translation>
    </message>
    <message>
        <source>no lesson is chosen</source>
        <translation>no se ha elegido ninguna sesión</translation>
    </message>
    <message>
        <source>it is for lessons of 0 periods, and every lesson has at least 1</source>
        <translation>se refiere a sesiones de 0 horas, y toda sesión tiene al menos 1</translation>
    </message>
    <message>
        <source>it is for lesson number 0, and a course&apos;s lessons are numbered from 1</source>
        <translation>se refiere a la sesión número 0, y las sesiones de una asignación se numeran desde 1</translation>
    </message>
    <message>
        <source>“%1” is not set</source>
        <translation>falta el valor de «%1»</translation>
    </message>
    <message>
        <source>it needs at least one of %1</source>
        <translation>necesita al menos uno de estos valores: %1</translation>
    </message>
    <message>
        <source>Rule %1, “%2”, is not applied: %3.</source>
        <translation>La regla %1, «%2», no se aplica: %3.</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>no hay memoria suficiente</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobación</translation>
    </message>
    <message>
        <source>%1.</source>
        <comment>a sentence</comment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>hidden, skipped</source>
        <translation>oculta, omitida</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Semana</translation>
    </message>
    <message>
        <source>The school has changed since the repair began, and some musts are still broken.</source>
        <translation>El centro ha cambiado desde que empezó la reparación, y aún se incumplen algunas obligaciones.</translation>
    </message>
    <message>
        <source>Matching the lessons…</source>
        <translation>Emparejando las sesiones…</translation>
    </message>
    <message>
        <source>FET does not apply this rule to those who have no lesson with the tag: %1.</source>
        <translation>FET no aplica esta regla a quienes no tienen sesiones con la etiqueta: %1.</translation>
    </message>
    <message>
        <source>Further courses stand side by side in each row, with their hours in column %1 and beyond</source>
        <translation>En cada fila hay más asignaciones, una junto a otra, con sus horas desde la columna %1</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) changed.</source>
        <translation>
            <numerusform>%n asignación modificada.</numerusform>
            <numerusform>%n asignaciones modificadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Teachers who are new to the school: %1</source>
        <translation>Docentes nuevos en el centro: %1</translation>
    </message>
    <message>
        <source>Classes that are new to the school: %1</source>
        <translation>Grupos nuevos en el centro: %1</translation>
    </message>
    <message>
        <source>Rooms that are new to the school: %1</source>
        <translation>Aulas nuevas en el centro: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are taken for two teachers. If they are one, correct the spelling.</source>
        <translation>«%1» y «%2» se toman por dos docentes. Si son la misma persona, corrija el nombre.</translation>
    </message>
    <message>
        <source>Before the import</source>
        <translation>Antes de la importación</translation>
    </message>
    <message numerus="yes">
        <source>The sheet&apos;s timetable moves %n lesson(s). The present one is kept as the version &quot;%1&quot;.</source>
        <translation>
            <numerusform>El horario de la hoja mueve %n sesión. El actual se conserva como la versión «%1».</numerusform>
            <numerusform>El horario de la hoja mueve %n sesiones. El actual se conserva como la versión «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>the sheet has more than %1 lessons at one time</source>
        <translation>la hoja tiene más de %1 sesiones a la misma hora</translation>
    </message>
</context>
<context>
    <name>orario::ui::AudiencePicker</name>
    <message>
        <source>Teachers</source>
        <translation>Docentes</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>Years and groups</source>
        <translation>Niveles y subgrupos</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Aulas</translation>
    </message>
</context>
<context>
    <name>orario::ui::Autosave</name>
    <message>
        <source>Recovering the work…</source>
        <translation>Recuperando el trabajo…</translation>
    </message>
</context>
<context>
    <name>orario::ui::BurdenList</name>
    <message>
        <source>Who bears the unmet wishes</source>
        <translation>Quién soporta las preferencias sin cumplir</translation>
    </message>
    <message>
        <source>Unmet wishes by group</source>
        <translation>Preferencias sin cumplir por categoría</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>Docencia</translation>
    </message>
    <message>
        <source>Organisation</source>
        <translation>Organización</translation>
    </message>
    <message>
        <source>Personal</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>About each teacher&apos;s week</source>
        <translation>Sobre la semana de cada docente</translation>
    </message>
</context>
<context>
    <name>orario::ui::CalendarDialog</name>
    <message>
        <source>Export calendars</source>
        <translation>Exportar calendarios</translation>
    </message>
    <message>
        <source>Whose calendars</source>
        <translation>Calendarios de quién</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Periodo lectivo</translation>
    </message>
    <message>
        <source>Days and times</source>
        <translation>Días y horas</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>The file will hold the lessons of all who are ticked. If they are several, each also gets a calendar of their own, in a folder that is named after the file.</source>
        <translation>El archivo contendrá las sesiones de todos los marcados. Si son varios, cada uno tendrá además su propio calendario, en una carpeta con el nombre del archivo.</translation>
    </message>
</context>
<context>
    <name>orario::ui::CellEditor</name>
    <message>
        <source>Show the choices (Alt+Down)</source>
        <translation>Mostrar las opciones (Alt+Abajo)</translation>
    </message>
</context>
<context>
    <name>orario::ui::CheckPage</name>
    <message>
        <source>Searching</source>
        <translation>Buscando</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>Causas</translation>
    </message>
    <message>
        <source>The timetable that you have is one.</source>
        <translation>El horario que tiene es uno de ellos.</translation>
    </message>
    <message>
        <source>Press Start to make one.</source>
        <translation>Pulse Iniciar para generar uno.</translation>
    </message>
    <message numerus="yes">
        <source>%1 %n imported rule(s) could not be checked.</source>
        <translation>
            <numerusform>%1 No se ha podido comprobar %n regla importada.</numerusform>
            <numerusform>%1 No se han podido comprobar %n reglas importadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change at least one line of each cause. Follow its link to edit it, or press one of its buttons. The school is then checked again, and Undo takes the change back.</source>
        <translation>Cambie al menos una línea de cada causa. Siga su enlace para editarla o pulse uno de sus botones. El centro se comprueba entonces de nuevo, y Deshacer revierte el cambio.</translation>
    </message>
    <message>
        <source>Looking for a timetable, or for proof that there is none…</source>
        <translation>Buscando un horario, o la prueba de que no existe…</translation>
    </message>
    <message>
        <source>The search was stopped before it found an answer.</source>
        <translation>La búsqueda se detuvo antes de encontrar una respuesta.</translation>
    </message>
    <message>
        <source>This is what the search keeps failing on. It is no proof, and a longer run may still succeed; but easing the first lines is most likely to help.</source>
        <translation>En esto falla la búsqueda una y otra vez. No es una prueba, y con más tiempo aún puede lograrlo; pero suavizar las primeras líneas es lo que más puede ayudar.</translation>
    </message>
    <message>
        <source>Stop looking</source>
        <translation>Dejar de buscar</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Buscar de nuevo</translation>
    </message>
    <message>
        <source>The timetable that you have is not one. Press Repair to mend it with few moves.</source>
        <translation>El horario que tiene no es uno de ellos. Pulse Reparar para corregirlo con pocos movimientos.</translation>
    </message>
    <message numerus="yes">
        <source>Show %n more cause(s)</source>
        <translation>
            <numerusform>Mostrar %n causa más</numerusform>
            <numerusform>Mostrar %n causas más</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::ComparisonPage</name>
    <message>
        <source>Current, or a population&apos;s mean</source>
        <translation>Actual, o media de la población</translation>
    </message>
    <message>
        <source>Export the curves…</source>
        <translation>Exportar las curvas…</translation>
    </message>
    <message>
        <source>Export the table…</source>
        <translation>Exportar la tabla…</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Añadir</translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Methods to compare</source>
        <translation>Métodos que comparar</translation>
    </message>
    <message>
        <source>&amp;Log scale</source>
        <translation>Escala &amp;logarítmica</translation>
    </message>
    <message>
        <source>&amp;Zoom in</source>
        <translation>A&amp;mpliar</translation>
    </message>
    <message>
        <source>Sho&amp;w all</source>
        <translation>Mostrar &amp;todo</translation>
    </message>
    <message>
        <source>You can also drag a rectangle on the plot.</source>
        <translation>También puede arrastrar un rectángulo en el gráfico.</translation>
    </message>
    <message>
        <source>What the plot shows</source>
        <translation>Qué muestra el gráfico</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Ejecuciones</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>Válidas</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>Broken musts: mean ± deviation</source>
        <translation>Incumplidas: media ± desv.</translation>
    </message>
    <message>
        <source>Wishes: mean ± deviation</source>
        <translation>Preferencias: media ± desv.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>%1 ± %2</source>
        <translation>%1 ± %2</translation>
    </message>
    <message numerus="yes">
        <source>%n broken</source>
        <comment>musts</comment>
        <translation>
            <numerusform>%n incumplida</numerusform>
            <numerusform>%n incumplidas</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::ContenderForm</name>
    <message>
        <source>%1 (%2)</source>
        <comment>method, settings</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Orario&apos;s defaults</source>
        <translation>Los de Orario</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Como en el artículo</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>&amp;Método</translation>
    </message>
    <message>
        <source>Se&amp;ttings</source>
        <translation>A&amp;justes</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>parameter, help</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Method and parameters</source>
        <translation>Método y parámetros</translation>
    </message>
</context>
<context>
    <name>orario::ui::CostPlot</name>
    <message>
        <source>%1: best</source>
        <translation>%1: mejor</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>media</translation>
    </message>
    <message>
        <source>current</source>
        <translation>actual</translation>
    </message>
    <message>
        <source>Broken musts</source>
        <translation>Obligaciones incumplidas</translation>
    </message>
    <message>
        <source>Cost of unmet wishes</source>
        <translation>Coste de las preferencias</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>cota inferior</translation>
    </message>
    <message>
        <source>Hide the plots until the next run</source>
        <translation>Ocultar los gráficos hasta la próxima ejecución</translation>
    </message>
</context>
<context>
    <name>orario::ui::CurveChart</name>
    <message>
        <source>%1 s</source>
        <comment>seconds</comment>
        <translation>%1 s</translation>
    </message>
</context>
<context>
    <name>orario::ui::DivideDialog</name>
    <message>
        <source>Divide %1</source>
        <translation>Desdoblar %1</translation>
    </message>
    <message>
        <source>half 1, half 2</source>
        <translation>desdoble 1, desdoble 2</translation>
    </message>
    <message>
        <source>boys, girls</source>
        <translation>chicos, chicas</translation>
    </message>
    <message>
        <source>French, German, Spanish</source>
        <translation>Francés, Alemán, Italiano</translation>
    </message>
    <message>
        <source>Each student is in exactly one part, so the parts can have lessons at the same time. Divide the class again for another way of splitting it; Orario works out who overlaps.</source>
        <translation>Cada alumno está en un solo subgrupo, así que los subgrupos pueden tener clase a la vez. Desdoble el grupo otra vez para dividirlo de otra manera; Orario calcula quién coincide.</translation>
    </message>
    <message>
        <source>&amp;Parts</source>
        <translation>&amp;Subgrupos</translation>
    </message>
    <message>
        <source>Name two parts or more, with commas between.</source>
        <translation>Indique dos o más subgrupos, separados por comas.</translation>
    </message>
    <message>
        <source>You can then give courses to %1.</source>
        <translation>Después podrá dar asignaciones a %1.</translation>
    </message>
</context>
<context>
    <name>orario::ui::Document</name>
    <message>
        <source>Checking the size of the school…</source>
        <translation>Comprobando el tamaño del centro…</translation>
    </message>
    <message>
        <source>the check of the school&apos;s size was cancelled</source>
        <translation>se ha cancelado la comprobación del tamaño del centro</translation>
    </message>
    <message>
        <source>Checking the timetable…</source>
        <translation>Comprobando el horario…</translation>
    </message>
    <message>
        <source>the repair is still waiting for your answer</source>
        <translation>la reparación sigue esperando su respuesta</translation>
    </message>
</context>
<context>
    <name>orario::ui::FeedbackLabel</name>
    <message>
        <source>Not changed: %1</source>
        <translation>Sin cambios: %1</translation>
    </message>
</context>
<context>
    <name>orario::ui::FileCommands</name>
    <message>
        <source>%1 is also open in another window. If you change it in both, one will overwrite the other.</source>
        <translation>%1 también está abierto en otra ventana. Si lo cambia en ambas, una sobrescribirá a la otra.</translation>
    </message>
    <message>
        <source>Import teaching loads</source>
        <translation>Importar la carga lectiva</translation>
    </message>
    <message>
        <source>Spreadsheets (%1)</source>
        <translation>Hojas de cálculo (%1)</translation>
    </message>
    <message>
        <source>Orario</source>
        <translation>Orario</translation>
    </message>
    <message>
        <source>The file could not be opened.</source>
        <translation>No se ha podido abrir el archivo.</translation>
    </message>
    <message>
        <source>Schools (%1)</source>
        <translation>Centros (%1)</translation>
    </message>
    <message>
        <source>Open a school</source>
        <translation>Abrir un centro</translation>
    </message>
    <message>
        <source>School</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Exportado a %1.</translation>
    </message>
    <message>
        <source>Exported to %1, which cannot hold everything.</source>
        <translation>Exportado a %1, que no puede contenerlo todo.</translation>
    </message>
    <message>
        <source>The school could not be saved. It is still open, and any earlier file is unchanged.</source>
        <translation>No se ha podido guardar el centro. Sigue abierto, y el archivo anterior, si lo hay, está intacto.</translation>
    </message>
    <message>
        <source>The file has been changed by someone else since you opened it. Overwrite their changes?

Choose No to save under another name.</source>
        <translation>Otra persona ha cambiado el archivo desde que lo abrió. ¿Sobrescribir sus cambios?

Elija No para guardar con otro nombre.</translation>
    </message>
    <message>
        <source>Save the school</source>
        <translation>Guardar el centro</translation>
    </message>
    <message>
        <source>The solver is still running. Save the best timetable so far?</source>
        <translation>El generador sigue en marcha. ¿Guardar el mejor horario hasta ahora?</translation>
    </message>
    <message>
        <source>Save the changes to this school?</source>
        <translation>¿Guardar los cambios de este centro?</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>The export failed. The school is still open.</source>
        <translation>La exportación ha fallado. El centro sigue abierto.</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Leyendo %1…</translation>
    </message>
    <message>
        <source>Adding the courses…</source>
        <translation>Añadiendo las asignaciones…</translation>
    </message>
    <message>
        <source>Save a spreadsheet to fill in</source>
        <translation>Guardar una hoja para rellenar</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Abriendo %1…</translation>
    </message>
    <message>
        <source>Orario cannot use everything in this file.</source>
        <translation>Orario no puede usar todo el contenido de este archivo.</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>Guardando %1…</translation>
    </message>
    <message>
        <source>Exporting to %1…</source>
        <translation>Exportando a %1…</translation>
    </message>
</context>
<context>
    <name>orario::ui::FindingCard</name>
    <message>
        <source>These cannot all hold. Each of them is part of the cause:</source>
        <translation>No puede cumplirse todo esto a la vez. Cada línea es parte de la causa:</translation>
    </message>
    <message>
        <source>These cannot all hold. Some of them may have no part in the cause:</source>
        <translation>No puede cumplirse todo esto a la vez. Puede que alguna línea no sea parte de la causa:</translation>
    </message>
    <message>
        <source>Go to %1</source>
        <comment>teachers, classes and rooms</comment>
        <translation>Ir a %1</translation>
    </message>
    <message numerus="yes">
        <source>Show %n more</source>
        <translation>
            <numerusform>Mostrar %n más</numerusform>
            <numerusform>Mostrar %n más</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::GridLegend</name>
    <message>
        <source>Legend</source>
        <translation>Leyenda</translation>
    </message>
    <message>
        <source>Breaks a must</source>
        <translation>Incumple una obligación</translation>
    </message>
    <message>
        <source>Fixed or locked</source>
        <translation>Fija o bloqueada</translation>
    </message>
    <message>
        <source>Room locked</source>
        <translation>Aula bloqueada</translation>
    </message>
    <message>
        <source>Co-taught</source>
        <translation>Docencia compartida</translation>
    </message>
    <message>
        <source>Not available</source>
        <translation>No disponible</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Descanso</translation>
    </message>
</context>
<context>
    <name>orario::ui::HandEditor</name>
    <message numerus="yes">
        <source>Lock %n lesson(s)</source>
        <translation>
            <numerusform>Bloquear %n sesión</numerusform>
            <numerusform>Bloquear %n sesiones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unlock %n lesson(s)</source>
        <translation>
            <numerusform>Desbloquear %n sesión</numerusform>
            <numerusform>Desbloquear %n sesiones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unplace %n lesson(s)</source>
        <translation>
            <numerusform>Quitar %n sesión</numerusform>
            <numerusform>Quitar %n sesiones</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop the solver to move lessons by hand.</source>
        <translation>Detenga el generador para mover sesiones a mano.</translation>
    </message>
    <message>
        <source>This lesson is locked. Press L to unlock it.</source>
        <translation>Esta sesión está bloqueada. Pulse L para desbloquearla.</translation>
    </message>
    <message>
        <source>This is a fixed hour. Change it on the Courses page.</source>
        <translation>Es una hora fija. Cámbiela en la página Asignaciones.</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <comment>time, change in cost, reason</comment>
        <translation>%1, %2: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>time, reason</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, forbidden: %2</source>
        <translation>%1, prohibido: %2</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Mover %1</translation>
    </message>
    <message>
        <source>Choose a time, or press Escape.</source>
        <translation>Elija una hora o pulse Esc.</translation>
    </message>
    <message>
        <source>A drag changes the time or the room, not both. Drag it straight up or down for another room.</source>
        <translation>Al arrastrar se cambia la hora o el aula, no ambas. Arrastre en vertical para otra aula.</translation>
    </message>
    <message>
        <source>%1 is taken then.</source>
        <translation>%1 está ocupada a esa hora.</translation>
    </message>
    <message>
        <source>Change the room</source>
        <translation>Cambiar el aula</translation>
    </message>
    <message numerus="yes">
        <source>It works with the %n move(s) shown, %1.</source>
        <translation>
            <numerusform>Es posible con el movimiento mostrado, %1.</numerusform>
            <numerusform>Es posible con los %n movimientos mostrados, %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make these moves</source>
        <translation>Hacer estos movimientos</translation>
    </message>
    <message>
        <source>No way to make room was found.</source>
        <translation>No se ha encontrado cómo hacer sitio.</translation>
    </message>
    <message>
        <source>Force it</source>
        <translation>Forzar</translation>
    </message>
    <message>
        <source>Looking for a way to make room…</source>
        <translation>Buscando cómo hacer sitio…</translation>
    </message>
</context>
<context>
    <name>orario::ui::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual (en inglés)</translation>
    </message>
    <message>
        <source>Coming from &amp;FET</source>
        <translation>Si viene de &amp;FET</translation>
    </message>
    <message>
        <source>&amp;Rule reference</source>
        <translation>Referencia de &amp;reglas</translation>
    </message>
    <message>
        <source>&amp;About Orario</source>
        <translation>&amp;Acerca de Orario</translation>
    </message>
    <message>
        <source>About Orario</source>
        <translation>Acerca de Orario</translation>
    </message>
    <message>
        <source>Orario %1 makes school timetables.

It is free software under version 3 of the GNU General Public License, and comes with no warranty.

Its Italian, Spanish and Arabic texts were translated by a language model.</source>
        <translation>Orario %1 genera horarios escolares.

Es software libre bajo la versión 3 de la Licencia Pública General de GNU y se ofrece sin garantía.

Sus textos en italiano, español y árabe los ha traducido un modelo de lenguaje.</translation>
    </message>
</context>
<context>
    <name>orario::ui::ImportDialog</name>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importar</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Hoja</translation>
    </message>
    <message>
        <source>%1 (guessed)</source>
        <translation>%1 (deducida)</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Europa occidental</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Europa central</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Cirílico</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griego</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turco</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebreo</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Árabe</translation>
    </message>
    <message>
        <source>&amp;Letters</source>
        <translation>&amp;Codificación</translation>
    </message>
    <message>
        <source>the open school</source>
        <translation>el centro abierto</translation>
    </message>
    <message>
        <source>a new school</source>
        <translation>un centro nuevo</translation>
    </message>
    <message>
        <source>&amp;Add to</source>
        <translation>&amp;Destino</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s)</source>
        <translation>
            <numerusform>%n asignación</numerusform>
            <numerusform>%n asignaciones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n hora</numerusform>
            <numerusform>%n horas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n docente</numerusform>
            <numerusform>%n docentes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n grupo</numerusform>
            <numerusform>%n grupos</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose the columns that hold the subject and the hours.</source>
        <translation>Elija las columnas que contienen la materia y las horas.</translation>
    </message>
    <message numerus="yes">
        <source>%n group(s)</source>
        <translation>
            <numerusform>%n subgrupo</numerusform>
            <numerusform>%n subgrupos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) placed</source>
        <translation>
            <numerusform>%n sesión colocada</numerusform>
            <numerusform>%n sesiones colocadas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>y %n más</numerusform>
            <numerusform>y %n más</numerusform>
        </translation>
    </message>
    <message>
        <source>To put right, now or afterwards:</source>
        <translation>Para corregir, ahora o después:</translation>
    </message>
    <message>
        <source>What changes in the school:</source>
        <translation>Qué cambia en el centro:</translation>
    </message>
    <message>
        <source>What was skipped or guessed:</source>
        <translation>Qué se ha omitido o supuesto:</translation>
    </message>
    <message>
        <source>&amp;Read this sheet</source>
        <translation>&amp;Leer esta hoja</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>&amp;Days a week</source>
        <translation>Días a la &amp;semana</translation>
    </message>
    <message>
        <source>&amp;Periods a day</source>
        <translation>Ho&amp;ras al día</translation>
    </message>
    <message>
        <source>Reading the sheet…</source>
        <translation>Leyendo la hoja…</translation>
    </message>
    <message>
        <source>%1 (not read)</source>
        <comment>a sheet</comment>
        <translation>%1 (no leída)</translation>
    </message>
    <message>
        <source>There are no courses to import.</source>
        <translation>No hay asignaciones que importar.</translation>
    </message>
</context>
<context>
    <name>orario::ui::Inspector</name>
    <message>
        <source>Lock the time</source>
        <translation>Bloquear la hora</translation>
    </message>
    <message>
        <source>Lock the room</source>
        <translation>Bloquear el aula</translation>
    </message>
    <message>
        <source>Changes the teacher of the whole course</source>
        <translation>Cambia el docente de toda la asignación</translation>
    </message>
    <message>
        <source>Other places for the lesson</source>
        <translation>Otros lugares para la sesión</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Aula</translation>
    </message>
    <message>
        <source>Course&apos;s teacher</source>
        <translation>Docente</translation>
    </message>
    <message>
        <source>Change the room</source>
        <translation>Cambiar el aula</translation>
    </message>
    <message>
        <source>Change the teacher</source>
        <translation>Cambiar el docente</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) selected</source>
        <translation>
            <numerusform>%n sesión seleccionada</numerusform>
            <numerusform>%n sesiones seleccionadas</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>lesson, its time</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>not placed</source>
        <translation>sin colocar</translation>
    </message>
    <message>
        <source>No room</source>
        <translation>Sin aula</translation>
    </message>
    <message>
        <source>%1 (taken)</source>
        <translation>%1 (ocupada)</translation>
    </message>
    <message>
        <source>%1, swap: %2</source>
        <translation>%1, intercambio: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>time, change in cost</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No place is free. Drag it for a chain of moves.</source>
        <translation>No hay ningún lugar libre. Arrástrela para ver una cadena de movimientos.</translation>
    </message>
    <message>
        <source>It stays where it is.</source>
        <translation>Se queda donde está.</translation>
    </message>
    <message>
        <source>Best places (double-click to move)</source>
        <translation>Mejores lugares (doble clic para mover)</translation>
    </message>
    <message>
        <source>No better place; the next best are</source>
        <translation>No hay lugar mejor; los siguientes son</translation>
    </message>
    <message>
        <source>%1 (qualified, free)</source>
        <comment>a teacher</comment>
        <translation>%1 (con habilitación, libre)</translation>
    </message>
    <message>
        <source>%1 (free)</source>
        <comment>a teacher</comment>
        <translation>%1 (libre)</translation>
    </message>
    <message numerus="yes">
        <source>%1 (qualified, busy for %n lesson(s))</source>
        <comment>a teacher</comment>
        <translation>
            <numerusform>%1 (con habilitación, no disponible en %n sesión)</numerusform>
            <numerusform>%1 (con habilitación, no disponible en %n sesiones)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (busy for %n lesson(s))</source>
        <comment>a teacher</comment>
        <translation>
            <numerusform>%1 (no disponible en %n sesión)</numerusform>
            <numerusform>%1 (no disponible en %n sesiones)</numerusform>
        </translation>
    </message>
    <message>
        <source>Looking for other places…</source>
        <translation>Buscando otros lugares…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ItemPicker</name>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Search in %1</source>
        <translation>Buscar en %1</translation>
    </message>
</context>
<context>
    <name>orario::ui::LabWindow</name>
    <message>
        <source>Compare methods</source>
        <translation>Comparar métodos</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Lado a lado</translation>
    </message>
    <message>
        <source>Sweep two parameters</source>
        <translation>Barrer dos parámetros</translation>
    </message>
</context>
<context>
    <name>orario::ui::LanguageMenu</name>
    <message>
        <source>As the system</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>Idi&amp;oma</translation>
    </message>
</context>
<context>
    <name>orario::ui::LayoutForm</name>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>&amp;Headers in row</source>
        <translation>&amp;Encabezados en la fila</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>no se usan</translation>
    </message>
    <message>
        <source>classes</source>
        <translation>grupos</translation>
    </message>
    <message>
        <source>subjects</source>
        <translation>materias</translation>
    </message>
    <message>
        <source>teachers</source>
        <translation>docentes</translation>
    </message>
    <message>
        <source>days</source>
        <translation>días</translation>
    </message>
    <message>
        <source>periods</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>&amp;Other columns are</source>
        <translation>&amp;Otras columnas</translation>
    </message>
    <message>
        <source>More columns</source>
        <translation>Más columnas</translation>
    </message>
    <message>
        <source>in the headers</source>
        <translation>en los encabezados</translation>
    </message>
    <message>
        <source>in the title</source>
        <translation>en el título</translation>
    </message>
</context>
<context>
    <name>orario::ui::LessonTray</name>
    <message>
        <source>Unplaced lessons</source>
        <translation>Sesiones sin colocar</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n period(s)</source>
        <translation>
            <numerusform>%1, %n hora</numerusform>
            <numerusform>%1, %n horas</numerusform>
        </translation>
    </message>
    <message>
        <source>Drag a lesson here to take it out of the timetable.</source>
        <translation>Arrastre aquí una sesión para quitarla del horario.</translation>
    </message>
</context>
<context>
    <name>orario::ui::LessonTree</name>
    <message>
        <source>%1 (%2)</source>
        <comment>group, its size</comment>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>orario::ui::MainWindow</name>
    <message>
        <source>Main tool bar</source>
        <translation>Barra de herramientas principal</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Generar</translation>
    </message>
    <message>
        <source>&amp;Timetable</source>
        <translation>&amp;Horario</translation>
    </message>
    <message>
        <source>The language will change when you next start Orario.</source>
        <translation>El idioma cambiará la próxima vez que inicie Orario.</translation>
    </message>
    <message>
        <source>No recovery copy could be kept. Save your work often.</source>
        <translation>No se ha podido guardar una copia de recuperación. Guarde su trabajo a menudo.</translation>
    </message>
    <message>
        <source>%1 has been changed by another program or person.</source>
        <translation>Otro programa u otra persona ha cambiado %1.</translation>
    </message>
    <message>
        <source>Open the changed file</source>
        <translation>Abrir el archivo cambiado</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New school</source>
        <translation>&amp;Nuevo centro</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Import a spreadsheet…</source>
        <translation>&amp;Importar una hoja de cálculo…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>&amp;Close the school</source>
        <translation>&amp;Cerrar el centro</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Deshacer: %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Rehacer: %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1, paused at %2</source>
        <translation>%1, en pausa en %2</translation>
    </message>
    <message>
        <source>%1, running: %2</source>
        <translation>%1, en marcha: %2</translation>
    </message>
    <message>
        <source>New school</source>
        <translation>Nuevo centro</translation>
    </message>
    <message>
        <source>%1[*] – %2</source>
        <comment>file, school</comment>
        <translation>%1[*] – %2</translation>
    </message>
    <message>
        <source>%1 – Orario</source>
        <translation>%1 – Orario</translation>
    </message>
    <message>
        <source>Orario</source>
        <translation>Orario</translation>
    </message>
    <message>
        <source>Not changed: %1</source>
        <translation>Sin cambios: %1</translation>
    </message>
    <message>
        <source>The timetable could not be checked.</source>
        <translation>No se ha podido comprobar el horario.</translation>
    </message>
    <message>
        <source>Show the timetable</source>
        <translation>Mostrar el horario</translation>
    </message>
    <message>
        <source>Save a spreadsheet to &amp;fill in…</source>
        <translation>Guardar una hoja para re&amp;llenar…</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Deteniendo…</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Iniciando…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ManualWindow</name>
    <message>
        <source>Orario manual</source>
        <translation>Manual de Orario</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Buscar en esta página</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
</context>
<context>
    <name>orario::ui::NoticeBar</name>
    <message>
        <source>Details of the report</source>
        <translation>Detalles del informe</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>orario::ui::PreferencePanel</name>
    <message>
        <source>Preferred times</source>
        <translation>Horas preferidas</translation>
    </message>
    <message>
        <source>Cannot</source>
        <translation>No puede</translation>
    </message>
    <message>
        <source>Rather not</source>
        <translation>Mejor no</translation>
    </message>
    <message>
        <source>Preferred</source>
        <translation>Preferida</translation>
    </message>
    <message>
        <source>Paint preferences</source>
        <translation>Pintar preferencias</translation>
    </message>
    <message>
        <source>Select a row to paint its week</source>
        <translation>Seleccione una fila para pintar su semana</translation>
    </message>
    <message>
        <source>The week of %1</source>
        <translation>La semana de %1</translation>
    </message>
    <message numerus="yes">
        <source>The weeks of %1 and %n more</source>
        <translation>
            <numerusform>Las semanas de %1 y %n más</numerusform>
            <numerusform>Las semanas de %1 y %n más</numerusform>
        </translation>
    </message>
    <message>
        <source>Click or drag to paint, and again to clear. A day or period&apos;s name paints all of it.

By keyboard: Ctrl+Tab to come here, arrows, Shift to extend, then 1, 2, 3 or Delete.</source>
        <translation>Haga clic o arrastre para pintar, y otra vez para borrar. El nombre de un día o de una hora los pinta enteros.

Con el teclado: Ctrl+Tab para llegar aquí, flechas, Mayús para ampliar, y luego 1, 2, 3 o Supr.</translation>
    </message>
</context>
<context>
    <name>orario::ui::PrintDialog</name>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Im&amp;primir…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>&amp;Guardar como PDF…</translation>
    </message>
    <message>
        <source>The current timetable</source>
        <translation>El horario actual</translation>
    </message>
    <message>
        <source>&amp;What</source>
        <translation>&amp;Qué</translation>
    </message>
    <message>
        <source>A page for each</source>
        <translation>Una página para cada uno</translation>
    </message>
    <message>
        <source>Wall chart</source>
        <translation>Horario general</translation>
    </message>
    <message>
        <source>List of changes</source>
        <translation>Lista de cambios</translation>
    </message>
    <message>
        <source>P&amp;aper</source>
        <translation>P&amp;apel</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>paper size</comment>
        <translation>Carta</translation>
    </message>
    <message>
        <source>&amp;Ink</source>
        <translation>&amp;Tinta</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>Grey, to save ink</source>
        <translation>Gris, para ahorrar tinta</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <comment>a version</comment>
        <translation>&amp;Desde</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <comment>a version</comment>
        <translation>&amp;Hasta</translation>
    </message>
    <message>
        <source>&amp;Zoom</source>
        <translation>&amp;Zoom</translation>
    </message>
    <message>
        <source>Whose timetables</source>
        <translation>Horarios de quién</translation>
    </message>
    <message>
        <source>There is no other version to compare. Keep one first, under Versions beside the timetable.</source>
        <translation>No hay otra versión que comparar. Guarde antes una, en Versiones, junto al horario.</translation>
    </message>
    <message>
        <source>Tick the teachers, classes or rooms to print.</source>
        <translation>Marque los docentes, grupos o aulas que imprimir.</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s).</source>
        <translation>
            <numerusform>%n página.</numerusform>
            <numerusform>%n páginas.</numerusform>
        </translation>
    </message>
    <message>
        <source>The pages could not be printed.</source>
        <translation>No se han podido imprimir las páginas.</translation>
    </message>
    <message>
        <source>Check the printer, and the numbers of the pages.</source>
        <translation>Compruebe la impresora y los números de las páginas.</translation>
    </message>
    <message>
        <source>Laying out the pages…</source>
        <translation>Preparando las páginas…</translation>
    </message>
    <message>
        <source>Looking for printers…</source>
        <translation>Buscando impresoras…</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Imprimiendo…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ProblemList</name>
    <message>
        <source>Clashes</source>
        <translation>Solapes</translation>
    </message>
    <message>
        <source>Lessons without the place, room or teacher that they need</source>
        <translation>Sesiones sin el lugar, el aula o el docente que necesitan</translation>
    </message>
    <message>
        <source>Nobody in particular</source>
        <translation>Nadie en particular</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>The worst first</source>
        <translation>Primero los peores</translation>
    </message>
    <message>
        <source>By rule</source>
        <translation>Por regla</translation>
    </message>
    <message>
        <source>By person</source>
        <translation>Por persona</translation>
    </message>
    <message>
        <source>Grouping of the problems</source>
        <translation>Agrupación de los problemas</translation>
    </message>
    <message>
        <source>%1 (cost %2)</source>
        <translation>%1 (coste %2)</translation>
    </message>
    <message numerus="yes">
        <source>The %n worst of %1 are listed.</source>
        <translation>
            <numerusform>Se muestra el peor de %1.</numerusform>
            <numerusform>Se muestran los %n peores de %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are no lessons yet. Enter them on the Courses page.</source>
        <translation>Aún no hay sesiones. Introdúzcalas en la página Asignaciones.</translation>
    </message>
    <message>
        <source>Placing the lessons…</source>
        <translation>Colocando las sesiones…</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) to place. Press Start to make a timetable.</source>
        <translation>
            <numerusform>%n sesión por colocar. Pulse Iniciar para generar un horario.</numerusform>
            <numerusform>%n sesiones por colocar. Pulse Iniciar para generar un horario.</numerusform>
        </translation>
    </message>
    <message>
        <source>None: every must and every wish is met.</source>
        <translation>Ninguno: se cumplen todas las obligaciones y preferencias.</translation>
    </message>
    <message numerus="yes">
        <source>None found, but %n imported rule(s) could not be checked.</source>
        <translation>
            <numerusform>Ninguno encontrado, pero no se ha podido comprobar %n regla importada.</numerusform>
            <numerusform>Ninguno encontrado, pero no se han podido comprobar %n reglas importadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair (F8) looks for the fewest moves that mend the musts.</source>
        <translation>Reparar (F8) busca el menor número de movimientos que corrigen las obligaciones.</translation>
    </message>
    <message>
        <source>Checking the timetable…</source>
        <translation>Comprobando el horario…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ProposalBar</name>
    <message>
        <source>Drag a lesson, or press Space on it, to see where it can go. Double-click a name for that week alone.</source>
        <translation>Arrastre una sesión, o pulse Espacio, para ver adónde puede ir. Doble clic en un nombre para ver su semana.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>The grid shows the best timetable so far. Stop the run to move lessons by hand.</source>
        <translation>La cuadrícula muestra el mejor horario hasta ahora. Detenga la ejecución para mover sesiones a mano.</translation>
    </message>
</context>
<context>
    <name>orario::ui::QuestionList</name>
    <message>
        <source>Is this how you mean it?</source>
        <translation>¿Es esto lo que quiere decir?</translation>
    </message>
</context>
<context>
    <name>orario::ui::RecoveryBar</name>
    <message>
        <source>a new school</source>
        <translation>un centro nuevo</translation>
    </message>
    <message>
        <source>Orario ended unexpectedly with unsaved work on %1 (%2).</source>
        <translation>Orario se cerró inesperadamente con trabajo sin guardar en %1 (%2).</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Recuperarlo</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Eliminarlo</translation>
    </message>
    <message>
        <source>The work could not be recovered. The file that you last saved is not affected.</source>
        <translation>No se ha podido recuperar el trabajo. El último archivo guardado está intacto.</translation>
    </message>
</context>
<context>
    <name>orario::ui::RepairReview</name>
    <message>
        <source>Search longer</source>
        <translation>Seguir buscando</translation>
    </message>
    <message>
        <source>Checking the repair…</source>
        <translation>Comprobando la reparación…</translation>
    </message>
    <message numerus="yes">
        <source>The repair is ready. It moves %n lesson(s), and waits for you to accept it.</source>
        <translation>
            <numerusform>La reparación está lista. Mueve %n sesión y espera a que la acepte.</numerusform>
            <numerusform>La reparación está lista. Mueve %n sesiones y espera a que la acepte.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show the remedies</source>
        <translation>Mostrar las soluciones</translation>
    </message>
    <message>
        <source>Look for the cause</source>
        <translation>Buscar la causa</translation>
    </message>
    <message>
        <source>Orario</source>
        <translation>Orario</translation>
    </message>
    <message numerus="yes">
        <source>A repair that moves %n lesson(s) is waiting for your answer on the Timetable page. What should become of it?</source>
        <translation>
            <numerusform>Una reparación que mueve %n sesión espera su respuesta en la página Horario. ¿Qué desea hacer con ella?</numerusform>
            <numerusform>Una reparación que mueve %n sesiones espera su respuesta en la página Horario. ¿Qué desea hacer con ella?</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Accept the repair</source>
        <translation>&amp;Aceptar la reparación</translation>
    </message>
    <message>
        <source>&amp;Discard the repair</source>
        <translation>&amp;Descartar la reparación</translation>
    </message>
</context>
<context>
    <name>orario::ui::RuleEditor</name>
    <message>
        <source>Select a rule to change it, or add one.</source>
        <translation>Seleccione una regla para cambiarla, o añada una.</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Obligación</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>Preferencia</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Exigencia</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Categoría</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>Docencia</translation>
    </message>
    <message>
        <source>Organisation</source>
        <translation>Organización</translation>
    </message>
    <message>
        <source>Personal</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>Change a rule</source>
        <translation>Cambiar una regla</translation>
    </message>
    <message>
        <source>The last change to the rule was not made: %1.</source>
        <translation>No se ha hecho el último cambio en la regla: %1.</translation>
    </message>
    <message>
        <source>The new rule was not added: %1.</source>
        <translation>No se ha añadido la nueva regla: %1.</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>Añadir una regla</translation>
    </message>
    <message>
        <source>This rule is not applied: %1.</source>
        <translation>Esta regla no se aplica: %1.</translation>
    </message>
    <message>
        <source>The rule stays as it was for now: %1.</source>
        <translation>Por ahora la regla queda como estaba: %1.</translation>
    </message>
    <message>
        <source>The rule is added once it is complete. So far, %1.</source>
        <translation>La regla se añadirá cuando esté completa. Por ahora, %1.</translation>
    </message>
</context>
<context>
    <name>orario::ui::RuleListModel</name>
    <message>
        <source>Wish, weight %1</source>
        <translation>Preferencia, peso %1</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Obligación</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Exigencia</translation>
    </message>
    <message>
        <source>Switch a rule on</source>
        <translation>Activar una regla</translation>
    </message>
    <message>
        <source>Switch a rule off</source>
        <translation>Desactivar una regla</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>rule, what is wrong with it</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Not applied</source>
        <translation>No se aplica</translation>
    </message>
</context>
<context>
    <name>orario::ui::RulesPage</name>
    <message>
        <source>Equal say for each teacher</source>
        <translation>Igual peso por docente</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Of any kind</source>
        <translation>De cualquier tipo</translation>
    </message>
    <message>
        <source>&amp;Add a rule</source>
        <translation>Aña&amp;dir una regla</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Whose rules</source>
        <translation>Reglas de quién</translation>
    </message>
    <message>
        <source>Kind of rule</source>
        <translation>Tipo de regla</translation>
    </message>
    <message>
        <source>Wishes count:</source>
        <translation>Preferencias:</translation>
    </message>
    <message>
        <source>teaching ×</source>
        <translation>docencia ×</translation>
    </message>
    <message>
        <source>organisation ×</source>
        <translation>organización ×</translation>
    </message>
    <message>
        <source>personal ×</source>
        <translation>personales ×</translation>
    </message>
    <message>
        <source>Change a factor</source>
        <translation>Cambiar un factor</translation>
    </message>
    <message>
        <source>Each teacher&apos;s personal wishes add up to the same total, so that asking for more does not earn more.</source>
        <translation>Las preferencias personales de cada docente suman el mismo total, para que pedir más no dé más.</translation>
    </message>
    <message>
        <source>For anyone</source>
        <translation>Para cualquiera</translation>
    </message>
    <message numerus="yes">
        <source>%n more rule(s) hidden by the filters.</source>
        <translation>
            <numerusform>%n regla más oculta por los filtros.</numerusform>
            <numerusform>%n reglas más ocultas por los filtros.</numerusform>
        </translation>
    </message>
    <message>
        <source>A must always holds in a finished timetable. A wish is met where it can be; the greater its weight, the sooner.</source>
        <translation>Una obligación se cumple siempre en un horario terminado. Una preferencia, cuando es posible; cuanto más pesa, antes.</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>Añadir una regla</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n rule(s)</source>
        <translation>
            <numerusform>Eliminar %n regla</numerusform>
            <numerusform>Eliminar %n reglas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Deleted: %n rule(s). Undo (Ctrl+Z) takes that back.</source>
        <translation>
            <numerusform>Se ha eliminado %n regla. Deshacer (Ctrl+Z) la recupera.</numerusform>
            <numerusform>Se han eliminado %n reglas. Deshacer (Ctrl+Z) las recupera.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not applied</source>
        <translation>No se aplica</translation>
    </message>
</context>
<context>
    <name>orario::ui::SheetModel</name>
    <message>
        <source>a new row begins with its %1</source>
        <translation>una fila nueva empieza por la columna %1</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Editar %1</translation>
    </message>
    <message>
        <source>row %1, %2</source>
        <translation>fila %1, %2</translation>
    </message>
</context>
<context>
    <name>orario::ui::SheetPanel</name>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>action, its keys</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Nada coincide con la búsqueda.</translation>
    </message>
    <message>
        <source>Delete %1?</source>
        <translation>¿Eliminar %1?</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>Eliminar %1</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>Duplicar %1</translation>
    </message>
    <message>
        <source>Reorder %1</source>
        <translation>Reordenar %1</translation>
    </message>
    <message>
        <source>Go to the next cell that needs attention (F4)</source>
        <translation>Ir a la siguiente celda por revisar (F4)</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s) to check</source>
        <translation>
            <numerusform>%n celda por revisar</numerusform>
            <numerusform>%n celdas por revisar</numerusform>
        </translation>
    </message>
    <message>
        <source>Ctrl+Tab leaves the sheet.</source>
        <translation>Ctrl+Tab sale de la hoja.</translation>
    </message>
    <message>
        <source>Deleted: %1. Undo (Ctrl+Z) takes that back.</source>
        <translation>Eliminado: %1. Deshacer (Ctrl+Z) lo recupera.</translation>
    </message>
</context>
<context>
    <name>orario::ui::SheetView</name>
    <message>
        <source>the pasted cells reach past the last column</source>
        <translation>las celdas pegadas sobrepasan la última columna</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
</context>
<context>
    <name>orario::ui::SidePanel</name>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Fairness</source>
        <translation>Equidad</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>Versiones</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
    </message>
</context>
<context>
    <name>orario::ui::SolveController</name>
    <message>
        <source>Solve (%1)</source>
        <translation>Generar (%1)</translation>
    </message>
    <message>
        <source>The solver could not go on: %1</source>
        <translation>El generador no ha podido continuar: %1</translation>
    </message>
</context>
<context>
    <name>orario::ui::SolveControls</name>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Iniciar</translation>
    </message>
    <message>
        <source>Start &amp;afresh</source>
        <translation>Iniciar de &amp;cero</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message>
        <source>Stop and &amp;keep the best</source>
        <translation>&amp;Detener y conservar</translation>
    </message>
    <message>
        <source>&amp;Improve the selection</source>
        <translation>Mejorar la &amp;selección</translation>
    </message>
    <message>
        <source>R&amp;epair</source>
        <translation>&amp;Reparar</translation>
    </message>
    <message>
        <source>Mend the broken musts by moving as few lessons as possible (F8)</source>
        <translation>Corrige las obligaciones incumplidas moviendo el mínimo de sesiones (F8)</translation>
    </message>
    <message>
        <source>Make a timetable, or go on improving the one that is shown (F5)</source>
        <translation>Genera un horario, o sigue mejorando el que se muestra (F5)</translation>
    </message>
    <message>
        <source>Make a new timetable, keeping only locked lessons and fixed hours (Shift+F5)</source>
        <translation>Genera un horario nuevo, conservando solo las sesiones bloqueadas y las horas fijas (Mayús+F5)</translation>
    </message>
    <message numerus="yes">
        <source>%n second(s)</source>
        <translation>
            <numerusform>%n segundo</numerusform>
            <numerusform>%n segundos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n minuto</numerusform>
            <numerusform>%n minutos</numerusform>
        </translation>
    </message>
    <message>
        <source>Until stopped</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>&amp;Método</translation>
    </message>
    <message>
        <source>Time &amp;limit</source>
        <translation>&amp;Tiempo</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>Reanu&amp;dar</translation>
    </message>
    <message>
        <source>Ad&amp;vanced</source>
        <translation>A&amp;vanzado</translation>
    </message>
    <message>
        <source>&amp;Method and parameters…</source>
        <translation>&amp;Método y parámetros…</translation>
    </message>
    <message>
        <source>&amp;Compare methods…</source>
        <translation>&amp;Comparar métodos…</translation>
    </message>
    <message>
        <source>%1, adjusted</source>
        <comment>a method with other parameters</comment>
        <translation>%1, ajustado</translation>
    </message>
</context>
<context>
    <name>orario::ui::StartPage</name>
    <message>
        <source>Your school</source>
        <translation>Su centro</translation>
    </message>
    <message>
        <source>New school</source>
        <translation>Nuevo centro</translation>
    </message>
    <message>
        <source>Type in the week, the classes and their courses.</source>
        <translation>Introduzca la semana, los grupos y sus asignaciones.</translation>
    </message>
    <message>
        <source>Import a spreadsheet…</source>
        <translation>Importar una hoja de cálculo…</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Abrir un archivo…</translation>
    </message>
    <message>
        <source>An Orario school, or a file from FET. You can also drop it on this window.</source>
        <translation>Un centro de Orario o un archivo de FET. También puede soltarlo en esta ventana.</translation>
    </message>
    <message>
        <source>Try an invented school</source>
        <translation>Pruebe un centro ficticio</translation>
    </message>
    <message>
        <source>Italian high school</source>
        <translation>Instituto italiano</translation>
    </message>
    <message>
        <source>20 teachers and 10 classes, with days off, standby and personal wishes.</source>
        <translation>20 docentes y 10 grupos, con días libres, guardias y preferencias personales.</translation>
    </message>
    <message>
        <source>Secondary school</source>
        <translation>Centro de secundaria</translation>
    </message>
    <message>
        <source>Rooms in two buildings, divided classes and double lessons.</source>
        <translation>Aulas en dos edificios, desdobles y sesiones dobles.</translation>
    </message>
    <message>
        <source>College</source>
        <translation>Escuela universitaria</translation>
    </message>
    <message>
        <source>The solver also picks a qualified teacher and a room for each course.</source>
        <translation>El generador elige también un docente habilitado y un aula para cada asignación.</translation>
    </message>
    <message>
        <source>Orario</source>
        <translation>Orario</translation>
    </message>
    <message>
        <source>Enter or open a school, press Start, and watch its timetable take shape.</source>
        <translation>Introduzca o abra un centro, pulse Iniciar y vea cómo toma forma su horario.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
    <message>
        <source>Start from the teaching loads or the timetable that you have in a spreadsheet.</source>
        <translation>Empiece con la carga lectiva o el horario que tenga en una hoja de cálculo.</translation>
    </message>
</context>
<context>
    <name>orario::ui::StudyPage</name>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Iniciar</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Seconds for each &amp;run</source>
        <translation>Segundos por &amp;ejecución</translation>
    </message>
    <message>
        <source>Runs of &amp;each</source>
        <translation>Eje&amp;cuciones de cada uno</translation>
    </message>
    <message numerus="yes">
        <source>%n run(s), which take about %1 s.</source>
        <translation>
            <numerusform>%n ejecución, que tarda unos %1 s.</numerusform>
            <numerusform>%n ejecuciones, que tardan unos %1 s.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n run(s) done.</source>
        <translation>
            <numerusform>Hechas: %1 de %n ejecución.</numerusform>
            <numerusform>Hechas: %1 de %n ejecuciones.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Exportado a %1.</translation>
    </message>
    <message>
        <source>Save the picture…</source>
        <translation>Guardar la imagen…</translation>
    </message>
</context>
<context>
    <name>orario::ui::SweepPage</name>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>En vertical</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>En horizontal</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Mapa de calor</translation>
    </message>
    <message>
        <source>Each cell is the mean cost of unmet wishes. Blue is the best, and orange the worst.</source>
        <translation>Cada celda es el coste medio de las preferencias sin cumplir. El azul es el mejor y el naranja el peor.</translation>
    </message>
    <message>
        <source>Export the table…</source>
        <translation>Exportar la tabla…</translation>
    </message>
    <message>
        <source>%1
broken musts: %2</source>
        <translation>%1
incumplidas: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>direction, field</comment>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>orario::ui::TermFields</name>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>Festivo</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Festivos y vacaciones</translation>
    </message>
    <message>
        <source>&amp;Add a holiday</source>
        <translation>&amp;Añadir un festivo</translation>
    </message>
    <message>
        <source>&amp;Remove it</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>&amp;First day of term</source>
        <translation>&amp;Primer día lectivo</translation>
    </message>
    <message>
        <source>&amp;Last day of term</source>
        <translation>Ú&amp;ltimo día lectivo</translation>
    </message>
    <message>
        <source>Time &amp;zone</source>
        <translation>&amp;Zona horaria</translation>
    </message>
</context>
<context>
    <name>orario::ui::TimetableGrid</name>
    <message>
        <source>Timetable</source>
        <translation>Horario</translation>
    </message>
    <message>
        <source>%1, %2 %3</source>
        <comment>whose, day, period</comment>
        <translation>%1, %2 %3</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Descanso</translation>
    </message>
    <message>
        <source>Not available</source>
        <translation>No disponible</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source> · </source>
        <comment>between the parts of a status line</comment>
        <translation> · </translation>
    </message>
    <message>
        <source>There is nothing to show here. Choose other rows above, or clear the search.</source>
        <translation>Aquí no hay nada que mostrar. Elija otras filas arriba o borre la búsqueda.</translation>
    </message>
</context>
<context>
    <name>orario::ui::TimetablePage</name>
    <message>
        <source>Unplaced</source>
        <translation>Sin colocar</translation>
    </message>
    <message numerus="yes">
        <source>The run also found %n quite different timetable(s). See the Versions tab.</source>
        <translation>
            <numerusform>También se ha encontrado %n horario bastante distinto. Vea la pestaña Versiones.</numerusform>
            <numerusform>También se han encontrado %n horarios bastante distintos. Vea la pestaña Versiones.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in %2 (locked)</source>
        <comment>lesson, room</comment>
        <translation>%1 en %2 (bloqueada)</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>lesson, room</comment>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1, a fixed hour</source>
        <translation>%1, hora fija</translation>
    </message>
    <message>
        <source>%1, time locked</source>
        <translation>%1, hora bloqueada</translation>
    </message>
    <message>
        <source>This timetable is optimal: some wishes cannot all be met, and no timetable costs less.</source>
        <translation>Este horario es óptimo: algunas preferencias son incompatibles, y ningún horario cuesta menos.</translation>
    </message>
    <message>
        <source>Looking for the fewest moves that mend every must…</source>
        <translation>Buscando el menor número de movimientos que corrigen todas las obligaciones…</translation>
    </message>
    <message>
        <source>Unplaced (%1)</source>
        <comment>how many lessons</comment>
        <translation>Sin colocar (%1)</translation>
    </message>
    <message>
        <source>Looking for fewer moves until the time limit. Stop shows the best so far.</source>
        <translation>Buscando menos movimientos hasta el límite de tiempo. Detener muestra lo mejor hasta ahora.</translation>
    </message>
    <message>
        <source>Checking the timetable…</source>
        <translation>Comprobando el horario…</translation>
    </message>
</context>
<context>
    <name>orario::ui::VerdictBar</name>
    <message>
        <source>The run found no timetable that keeps every must.</source>
        <translation>No se ha encontrado un horario que cumpla todas las obligaciones.</translation>
    </message>
    <message>
        <source>Find out why</source>
        <translation>Averiguar por qué</translation>
    </message>
    <message>
        <source>No timetable can exist. %1.</source>
        <translation>No puede existir ningún horario. %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 There are %n reason(s) in all.</source>
        <translation>
            <numerusform>%1 Hay %n motivo en total.</numerusform>
            <numerusform>%1 Hay %n motivos en total.</numerusform>
        </translation>
    </message>
    <message>
        <source>See what to change</source>
        <translation>Ver qué cambiar</translation>
    </message>
</context>
<context>
    <name>orario::ui::VersionsPanel</name>
    <message>
        <source>cost %1</source>
        <translation>coste %1</translation>
    </message>
    <message>
        <source>breaks musts</source>
        <translation>incumple obligaciones</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>Versiones</translation>
    </message>
    <message>
        <source>Keep as a version</source>
        <translation>Guardar como versión</translation>
    </message>
    <message>
        <source>Stores the selected timetable in the file, under a name</source>
        <translation>Guarda el horario seleccionado en el archivo, con un nombre</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Usar</translation>
    </message>
    <message>
        <source>Makes the selected timetable the current one</source>
        <translation>Convierte el horario seleccionado en el actual</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Select two with Ctrl, or one to compare it with the current timetable</source>
        <translation>Seleccione dos con Ctrl, o uno para compararlo con el horario actual</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Rename a version</source>
        <translation>Cambiar el nombre de una versión</translation>
    </message>
    <message>
        <source>The current timetable</source>
        <translation>El horario actual</translation>
    </message>
    <message>
        <source>Alternative %1</source>
        <translation>Alternativa %1</translation>
    </message>
    <message>
        <source>Version of %1</source>
        <translation>Versión del %1</translation>
    </message>
    <message>
        <source>Keep a version</source>
        <translation>Guardar una versión</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>Usar %1</translation>
    </message>
    <message numerus="yes">
        <source>This version has %n locked lesson(s) elsewhere. Undo brings the old timetable back.</source>
        <translation>
            <numerusform>Esta versión tiene %n sesión bloqueada en otro lugar. Deshacer recupera el horario anterior.</numerusform>
            <numerusform>Esta versión tiene %n sesiones bloqueadas en otro lugar. Deshacer recupera el horario anterior.</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete a version</source>
        <translation>Eliminar una versión</translation>
    </message>
    <message numerus="yes">
        <source>From “%1” (%2) to “%3” (%4), which is shown, %n lesson(s) would change.</source>
        <translation>
            <numerusform>De «%1» (%2) a «%3» (%4), que es el que se muestra, cambiaría %n sesión.</numerusform>
            <numerusform>De «%1» (%2) a «%3» (%4), que es el que se muestra, cambiarían %n sesiones.</numerusform>
        </translation>
    </message>
    <message>
        <source>checking…</source>
        <translation>comprobando…</translation>
    </message>
    <message>
        <source>Comparing the versions…</source>
        <translation>Comparando las versiones…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ViewBar</name>
    <message>
        <source>Teachers</source>
        <translation>Docentes</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Aulas</translation>
    </message>
    <message>
        <source>Colour by class</source>
        <translation>Color por grupo</translation>
    </message>
    <message>
        <source>Colour by subject</source>
        <translation>Color por materia</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Whose week</source>
        <translation>Semana de quién</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>Find a name or subject</source>
        <translation>Buscar un nombre o una materia</translation>
    </message>
    <message>
        <source>Whole school</source>
        <translation>Todo el centro</translation>
    </message>
</context>
<context>
    <name>orario::ui::WeekPainter</name>
    <message>
        <source>%1 %2 %3</source>
        <comment>day, period, mark</comment>
        <translation>%1 %2 %3</translation>
    </message>
</context>
<context>
    <name>orario::ui::Workspace</name>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n docente</numerusform>
            <numerusform>%n docentes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n grupo</numerusform>
            <numerusform>%n grupos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s)</source>
        <translation>
            <numerusform>%n asignación</numerusform>
            <numerusform>%n asignaciones</numerusform>
        </translation>
    </message>
    <message>
        <source>more lessons than time for %1</source>
        <translation>más sesiones que horas para %1</translation>
    </message>
</context>
</TS>
