<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<context>
    <name>Solvers</name>
    <message>
        <source>Temperature until the timetable is feasible; a broken must weighs 1 at first</source>
        <translation>Temperatura finché l&apos;orario non è valido; un vincolo violato pesa inizialmente 1</translation>
    </message>
    <message>
        <source>What a must gains for every 400 steps in which it stays broken</source>
        <translation>Peso che un vincolo acquista ogni 400 passi in cui resta violato</translation>
    </message>
    <message>
        <source>Weight of a typical wish until the timetable is feasible</source>
        <translation>Peso di una preferenza tipica finché l&apos;orario non è valido</translation>
    </message>
    <message>
        <source>Temperature at the start of each cycle of polishing, in typical wishes</source>
        <translation>Temperatura all&apos;inizio di ogni ciclo di rifinitura, in preferenze tipiche</translation>
    </message>
    <message>
        <source>Temperature at the end of each cycle</source>
        <translation>Temperatura alla fine di ogni ciclo</translation>
    </message>
    <message>
        <source>Most lessons that one chain pushes aside</source>
        <translation>Massimo di lezioni spostate da una catena</translation>
    </message>
    <message>
        <source>Effort for fresh starts while the search is stalled, relative to the search itself</source>
        <translation>Lavoro dedicato alle ripartenze quando la ricerca è ferma, rispetto alla ricerca stessa</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatico</translation>
    </message>
    <message>
        <source>Kempe chains under rule weights that adapt to what is hard. The best choice for nearly every school.</source>
        <translation>Catene di Kempe con pesi che si adattano alle regole difficili. La scelta migliore per quasi ogni scuola.</translation>
    </message>
    <message>
        <source>Timetables in the population</source>
        <translation>Orari nella popolazione</translation>
    </message>
    <message>
        <source>Chance that a pair is crossed</source>
        <translation>Probabilità che una coppia sia incrociata</translation>
    </message>
    <message>
        <source>Chance that a teacher&apos;s line swaps two hours</source>
        <translation>Probabilità che la riga di un docente scambi due ore</translation>
    </message>
    <message>
        <source>Chance that a line swaps two runs of hours</source>
        <translation>Probabilità che una riga scambi due sequenze di ore</translation>
    </message>
    <message>
        <source>Chance that a line swaps two days</source>
        <translation>Probabilità che una riga scambi due giorni</translation>
    </message>
    <message>
        <source>How much likelier the best is to reproduce than the worst</source>
        <translation>Quanto è più probabile che si riproduca il migliore rispetto al peggiore</translation>
    </message>
    <message>
        <source>1 carries the best timetable into the next generation</source>
        <translation>1 porta l&apos;orario migliore nella generazione successiva</translation>
    </message>
    <message>
        <source>Cost of a broken must in selection, in typical wishes</source>
        <translation>Costo di un vincolo violato nella selezione, in preferenze tipiche</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>Genetico</translation>
    </message>
    <message>
        <source>Breeds a population of timetables by exchanging and mutating teachers&apos; weeks, and repairs the clashes.</source>
        <translation>Fa evolvere una popolazione di orari scambiando e mutando le settimane dei docenti, e ripara le sovrapposizioni.</translation>
    </message>
    <message>
        <source>Memetic</source>
        <translation>Memetico</translation>
    </message>
    <message>
        <source>The genetic algorithm, with each new timetable improved by local search.</source>
        <translation>L&apos;algoritmo genetico, con ogni nuovo orario migliorato dalla ricerca locale.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Riparazione</translation>
    </message>
    <message>
        <source>Mends every broken must, and moves as few lessons as it can.</source>
        <translation>Sana ogni vincolo violato spostando meno lezioni possibile.</translation>
    </message>
    <message>
        <source>Moves weighed in each step</source>
        <translation>Mosse valutate a ogni passo</translation>
    </message>
    <message>
        <source>Fewest steps for which a lesson may not return</source>
        <translation>Minimo di passi in cui una lezione non può tornare indietro</translation>
    </message>
    <message>
        <source>Most steps for which a lesson may not return</source>
        <translation>Massimo di passi in cui una lezione non può tornare indietro</translation>
    </message>
    <message>
        <source>First cost of a broken must, in typical wishes</source>
        <translation>Costo iniziale di un vincolo violato, in preferenze tipiche</translation>
    </message>
    <message>
        <source>Share of that cost that a must gains in each step in which it stays broken</source>
        <translation>Quota di quel costo che un vincolo acquista a ogni passo in cui resta violato</translation>
    </message>
    <message>
        <source>Steps without progress before a relaxation</source>
        <translation>Passi senza progressi prima di un rilassamento</translation>
    </message>
    <message>
        <source>Length of a relaxation; 0 for none</source>
        <translation>Durata di un rilassamento; 0 per nessuno</translation>
    </message>
    <message>
        <source>Cost of a broken must during a relaxation, in typical wishes</source>
        <translation>Costo di un vincolo violato durante un rilassamento, in preferenze tipiche</translation>
    </message>
    <message>
        <source>Tabu search</source>
        <translation>Ricerca tabù</translation>
    </message>
    <message>
        <source>Always makes the best move in sight, never undoes a recent one, and relaxes the musts when it is stuck.</source>
        <translation>Fa sempre la mossa migliore in vista, non ne annulla mai una recente e allenta i vincoli quando si blocca.</translation>
    </message>
    <message>
        <source>First temperature, in typical wishes</source>
        <translation>Temperatura iniziale, in preferenze tipiche</translation>
    </message>
    <message>
        <source>What the temperature is multiplied by after each plateau</source>
        <translation>Fattore per cui si moltiplica la temperatura dopo ogni gradino</translation>
    </message>
    <message>
        <source>Steps at each temperature, for each lesson</source>
        <translation>Passi a ogni temperatura, per ogni lezione</translation>
    </message>
    <message>
        <source>Cost of a broken must, in typical wishes</source>
        <translation>Costo di un vincolo violato, in preferenze tipiche</translation>
    </message>
    <message>
        <source>1 goes back to the first temperature when the search is frozen</source>
        <translation>1 torna alla temperatura iniziale quando la ricerca si congela</translation>
    </message>
    <message>
        <source>Simulated annealing</source>
        <translation>Ricottura simulata</translation>
    </message>
    <message>
        <source>Accepts ever fewer worsening moves, and is reheated or relaxed when it freezes.</source>
        <translation>Accetta sempre meno mosse peggiorative, e viene riscaldata o rilassata quando si congela.</translation>
    </message>
    <message>
        <source>Without chains: broken musts that a timetable may have before it is filtered</source>
        <translation>Senza catene: vincoli violati che un orario può avere prima di essere filtrato</translation>
    </message>
    <message>
        <source>Without chains: cost of a broken must in local search, in typical wishes</source>
        <translation>Senza catene: costo di un vincolo violato nella ricerca locale, in preferenze tipiche</translation>
    </message>
    <message>
        <source>With chains: moves spent on each new timetable at first, for each lesson</source>
        <translation>Con le catene: mosse spese all&apos;inizio per ogni nuovo orario, per ogni lezione</translation>
    </message>
    <message>
        <source>What that is multiplied by after a generation without progress</source>
        <translation>Fattore per cui si moltiplicano dopo una generazione senza progressi</translation>
    </message>
    <message>
        <source>1 for a greedy start and chains of lessons; 0 for a random start and swaps within one teacher&apos;s line</source>
        <translation>1 per un inizio greedy e catene di lezioni; 0 per un inizio casuale e scambi nella riga di un docente</translation>
    </message>
    <message>
        <source>Steps after which those gains shrink by a tenth</source>
        <translation>Passi dopo i quali quegli aumenti calano di un decimo</translation>
    </message>
    <message>
        <source>Share of the children in which two lessons change places</source>
        <translation>Quota dei figli in cui due lezioni si scambiano di posto</translation>
    </message>
    <message>
        <source>Generations without progress after which the run ends</source>
        <translation>Generazioni senza progressi dopo le quali l&apos;elaborazione termina</translation>
    </message>
    <message>
        <source>Genetic, on orders</source>
        <translation>Genetico, su ordini</translation>
    </message>
    <message>
        <source>Breeds the order in which lessons are placed. Each takes the first time that fits.</source>
        <translation>Fa evolvere l&apos;ordine in cui si collocano le lezioni. Ognuna prende la prima ora adatta.</translation>
    </message>
    <message>
        <source>Memetic, on orders</source>
        <translation>Memetico, su ordini</translation>
    </message>
    <message>
        <source>Breeds the order in which lessons are placed. Each takes the best time that is left.</source>
        <translation>Fa evolvere l&apos;ordine in cui si collocano le lezioni. Ognuna prende la migliore ora rimasta.</translation>
    </message>
    <message>
        <source>Candidates for each course</source>
        <translation>Candidati per ogni insegnamento</translation>
    </message>
    <message>
        <source>Generations for each course</source>
        <translation>Generazioni per ogni insegnamento</translation>
    </message>
    <message>
        <source>Times that every course is settled; 0 for as long as the run lasts</source>
        <translation>Volte in cui si sistema ogni insegnamento; 0 per tutta la durata dell&apos;elaborazione</translation>
    </message>
    <message>
        <source>Chance that a gene is drawn afresh</source>
        <translation>Probabilità che un gene sia estratto di nuovo</translation>
    </message>
    <message>
        <source>Candidates of which the best becomes a parent</source>
        <translation>Candidati tra cui il migliore diventa genitore</translation>
    </message>
    <message>
        <source>Scale of the difference between two candidates</source>
        <translation>Scala della differenza tra due candidati</translation>
    </message>
    <message>
        <source>Chance that a gene comes from the mutant</source>
        <translation>Probabilità che un gene venga dal mutante</translation>
    </message>
    <message>
        <source>Real-coded genetic</source>
        <translation>Genetico a valori reali</translation>
    </message>
    <message>
        <source>Settles one course after the other, breeding its teacher, room and times as numbers.</source>
        <translation>Sistema un insegnamento alla volta, facendone evolvere docente, aula e ore come numeri.</translation>
    </message>
    <message>
        <source>Differential evolution</source>
        <translation>Evoluzione differenziale</translation>
    </message>
    <message>
        <source>Settles one course after the other, moving each candidate by the difference between two others.</source>
        <translation>Sistema un insegnamento alla volta, spostando ogni candidato della differenza tra altri due.</translation>
    </message>
    <message>
        <source>Random moves tried in each child, for each lesson</source>
        <translation>Mosse casuali provate in ogni figlio, per ogni lezione</translation>
    </message>
    <message>
        <source>Grouping genetic</source>
        <translation>Genetico a gruppi</translation>
    </message>
    <message>
        <source>Breeds timetables without clashes by exchanging whole periods.</source>
        <translation>Fa evolvere orari senza sovrapposizioni scambiando ore intere.</translation>
    </message>
    <message>
        <source>Share of the new timetables that come from recombination</source>
        <translation>Quota dei nuovi orari che nasce dalla ricombinazione</translation>
    </message>
    <message>
        <source>Periods that are emptied and filled again in each child</source>
        <translation>Ore svuotate e riempite di nuovo in ogni figlio</translation>
    </message>
    <message>
        <source>Share of each generation in which lessons are shoved</source>
        <translation>Quota di ogni generazione in cui le lezioni sono spinte</translation>
    </message>
    <message>
        <source>Periods that the clique search fills in each child</source>
        <translation>Ore che la ricerca di cricche riempie in ogni figlio</translation>
    </message>
    <message>
        <source>1 shoves aside the lessons with the least shove index; 0 those with the fewest students</source>
        <translation>1 spinge via le lezioni con l&apos;indice di spinta minore; 0 quelle con meno studenti</translation>
    </message>
    <message>
        <source>What a lesson&apos;s shove index gains when it is pushed out</source>
        <translation>Aumento dell&apos;indice di spinta di una lezione quando viene espulsa</translation>
    </message>
    <message>
        <source>Memetic, with shoving</source>
        <translation>Memetico, con spinte</translation>
    </message>
    <message>
        <source>Breeds timetables without clashes, and shoves the unplaced lessons in.</source>
        <translation>Fa evolvere orari senza sovrapposizioni, e vi spinge dentro le lezioni da collocare.</translation>
    </message>
</context>
<context>
    <name>orario::Text</name>
    <message>
        <source>Makes school timetables.</source>
        <translation>Elabora orari scolastici.</translation>
    </message>
    <message>
        <source>An Orario school or a FET file to open.</source>
        <translation>Una scuola di Orario o un file FET da aprire.</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2, found &quot;%3&quot;</source>
        <translation>atteso un numero intero da %1 a %2, trovato &quot;%3&quot;</translation>
    </message>
    <message>
        <source>expected a number from %1 to %2, found &quot;%3&quot;</source>
        <translation>atteso un numero da %1 a %2, trovato &quot;%3&quot;</translation>
    </message>
    <message>
        <source>solver %1 has no parameter &quot;%2&quot;; see orario-cli solvers</source>
        <translation>il metodo %1 non ha il parametro &quot;%2&quot;; vedi orario-cli solvers</translation>
    </message>
    <message>
        <source>a command is missing</source>
        <translation>manca un comando</translation>
    </message>
    <message>
        <source>there is no command &quot;%1&quot;; see orario-cli --help</source>
        <translation>il comando &quot;%1&quot; non esiste; vedi orario-cli --help</translation>
    </message>
    <message numerus="yes">
        <source>expected %n file name(s), found %1; see orario-cli --help</source>
        <translation>
            <numerusform>atteso %n nome di file, trovati: %1; vedi orario-cli --help</numerusform>
            <numerusform>attesi %n nomi di file, trovati: %1; vedi orario-cli --help</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 s   best so far: hard cost %2, soft cost %3</source>
        <translation>%1 s   migliore finora: costo dei vincoli %2, delle preferenze %3</translation>
    </message>
    <message>
        <source>The timetable was not saved; give -o OUT to keep it.</source>
        <translation>L&apos;orario non è stato salvato; usa -o OUT per conservarlo.</translation>
    </message>
    <message>
        <source>there is not enough memory for this school</source>
        <translation>la memoria non basta per questa scuola</translation>
    </message>
    <message>
        <source>wish (%1): %2</source>
        <translation>preferenza (%1): %2</translation>
    </message>
    <message>
        <source>must: %1</source>
        <translation>vincolo: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) moved</source>
        <translation>
            <numerusform>%n lezione spostata</numerusform>
            <numerusform>%n lezioni spostate</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2. %3</source>
        <comment>solver name, title, help</comment>
        <translation>%1: %2. %3</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (da %2 a %3)</translation>
    </message>
    <message>
        <source>not placed</source>
        <translation>non collocata</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>time, room</comment>
        <translation>%1 in %2</translation>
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
        <translation>%1 ha %2 a quell&apos;ora</translation>
    </message>
    <message>
        <source>%1 teaches %2 then</source>
        <translation>%1 insegna %2 a quell&apos;ora</translation>
    </message>
    <message>
        <source>%1 is taken by %2 then</source>
        <translation>%1 è occupata da %2 a quell&apos;ora</translation>
    </message>
    <message>
        <source>against “%1”</source>
        <translation>va contro «%1»</translation>
    </message>
    <message>
        <source>helps “%1”</source>
        <translation>favorisce «%1»</translation>
    </message>
    <message>
        <source>It is here now</source>
        <translation>Ora si trova qui</translation>
    </message>
    <message>
        <source>An equal lesson is here already</source>
        <translation>Qui c&apos;è già una lezione uguale</translation>
    </message>
    <message>
        <source>The lesson would run past the end of the day</source>
        <translation>La lezione andrebbe oltre la fine della giornata</translation>
    </message>
    <message>
        <source>It would break “%1”</source>
        <translation>Violerebbe «%1»</translation>
    </message>
    <message>
        <source>Swap with %1</source>
        <translation>Scambio con %1</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libero</translation>
    </message>
    <message>
        <source>; </source>
        <comment>between reasons</comment>
        <translation>; </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n lesson(s) at once on %2: %3</source>
        <translation>
            <numerusform>%1 ha %n lezione contemporanea (%2): %3</numerusform>
            <numerusform>%1 ha %n lezioni contemporanee (%2): %3</numerusform>
        </translation>
    </message>
    <message>
        <source>A lesson of %1 is not placed</source>
        <translation>Una lezione di %1 non è collocata</translation>
    </message>
    <message>
        <source>A lesson of %1 falls in a break</source>
        <translation>Una lezione di %1 cade in una pausa</translation>
    </message>
    <message>
        <source>A lesson of %1 is not at its fixed hour</source>
        <translation>Una lezione di %1 non è nella sua ora fissa</translation>
    </message>
    <message>
        <source>A lesson of %1 does not have the room that it needs</source>
        <translation>Una lezione di %1 non ha l&apos;aula che le serve</translation>
    </message>
    <message>
        <source>A lesson of %1 is in a room that is too small</source>
        <translation>Una lezione di %1 è in un&apos;aula troppo piccola</translation>
    </message>
    <message>
        <source>A lesson of %1 does not have one room from each set of its suite</source>
        <translation>Una lezione di %1 non ha un&apos;aula per ogni insieme della sua aula composta</translation>
    </message>
    <message>
        <source>The lessons of %1 have different teachers</source>
        <translation>Le lezioni di %1 hanno docenti diversi</translation>
    </message>
    <message>
        <source>No teacher is qualified for %1</source>
        <translation>Nessun docente è abilitato per %1</translation>
    </message>
    <message>
        <source>Not met on %1: “%2”</source>
        <translation>Non rispettata (%1): «%2»</translation>
    </message>
    <message>
        <source>Not met: “%1”</source>
        <translation>Non rispettata: «%1»</translation>
    </message>
    <message>
        <source>The school has no lessons</source>
        <translation>La scuola non ha lezioni</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s), none placed yet</source>
        <translation>
            <numerusform>%n lezione, non ancora collocata</numerusform>
            <numerusform>%n lezioni, nessuna ancora collocata</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>All %n lesson(s) placed</source>
        <translation>
            <numerusform>L&apos;unica lezione è collocata</numerusform>
            <numerusform>Tutte le %n lezioni collocate</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n lesson(s) not placed</source>
        <translation>
            <numerusform>Non collocate: %1 su %n lezione</numerusform>
            <numerusform>Non collocate: %1 su %n lezioni</numerusform>
        </translation>
    </message>
    <message>
        <source>no clashes or broken musts</source>
        <translation>nessuna sovrapposizione né vincolo violato</translation>
    </message>
    <message numerus="yes">
        <source>%n clash(es) or broken must(s)</source>
        <translation>
            <numerusform>%n sovrapposizione o vincolo violato</numerusform>
            <numerusform>%n sovrapposizioni o vincoli violati</numerusform>
        </translation>
    </message>
    <message>
        <source>every wish met</source>
        <translation>tutte le preferenze soddisfatte</translation>
    </message>
    <message numerus="yes">
        <source>%n wish(es) unmet, costing %1</source>
        <translation>
            <numerusform>%n preferenza non soddisfatta, costo %1</numerusform>
            <numerusform>%n preferenze non soddisfatte, costo %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n imported rule(s) not checked</source>
        <translation>
            <numerusform>%n regola importata non verificata</numerusform>
            <numerusform>%n regole importate non verificate</numerusform>
        </translation>
    </message>
    <message>
        <source> · </source>
        <comment>between the parts of a status line</comment>
        <translation> · </translation>
    </message>
    <message>
        <source>a class is divided into at least two parts</source>
        <translation>una classe si divide in almeno due gruppi</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>class, part</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a whole number of periods, such as 4, nor a pattern such as 2+1+1</source>
        <translation>&quot;%1&quot; non è né un numero intero di ore, come 4, né una ripartizione come 2+1+1</translation>
    </message>
    <message>
        <source>a lesson lasts 1 to %1 periods, not %2</source>
        <translation>una lezione dura da 1 a %1 ore, non %2</translation>
    </message>
    <message>
        <source>a course has at most %1 lessons</source>
        <translation>un insegnamento ha al massimo %1 lezioni</translation>
    </message>
    <message>
        <source>This rule is about tags. Give some courses a tag first, on the Courses page.</source>
        <translation>Questa regola riguarda le etichette. Prima assegna un&apos;etichetta a qualche insegnamento, nella pagina Insegnamenti.</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) will be deleted: %1.</source>
        <translation>
            <numerusform>Sarà eliminato %n insegnamento: %1.</numerusform>
            <numerusform>Saranno eliminati %n insegnamenti: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) will have no teacher: %1.</source>
        <translation>
            <numerusform>%n insegnamento resterà senza docente: %1.</numerusform>
            <numerusform>%n insegnamenti resteranno senza docente: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) will no longer mention it: %1.</source>
        <translation>
            <numerusform>%n insegnamento non vi farà più riferimento: %1.</numerusform>
            <numerusform>%n insegnamenti non vi faranno più riferimento: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) of the class will be deleted.</source>
        <translation>
            <numerusform>Sarà eliminato %n gruppo della classe.</numerusform>
            <numerusform>Saranno eliminati %n gruppi della classe.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) will be deleted: %1.</source>
        <translation>
            <numerusform>Sarà eliminata %n regola: %1.</numerusform>
            <numerusform>Saranno eliminate %n regole: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) will no longer have a place in the timetable.</source>
        <translation>
            <numerusform>%n lezione non avrà più posto nell&apos;orario.</numerusform>
            <numerusform>%n lezioni non avranno più posto nell&apos;orario.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n imported item(s) that Orario keeps for FET will be deleted.</source>
        <translation>
            <numerusform>Sarà eliminato %n elemento importato che Orario conserva per FET.</numerusform>
            <numerusform>Saranno eliminati %n elementi importati che Orario conserva per FET.</numerusform>
        </translation>
    </message>
    <message>
        <source>the file cannot be written (%1)</source>
        <translation>impossibile scrivere il file (%1)</translation>
    </message>
    <message>
        <source>%1, all</source>
        <translation>%1, tutti</translation>
    </message>
    <message>
        <source>terms</source>
        <translation>periodi didattici</translation>
    </message>
    <message>
        <source>block planning</source>
        <translation>pianificazione a blocchi</translation>
    </message>
    <message>
        <source>mornings-afternoons</source>
        <translation>mattine-pomeriggi</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 is not understood and was left out (%n time(s), first on line %3).</source>
        <translation>
            <numerusform>%1 in %2 non è riconosciuto ed è stato tralasciato (%n volta, alla riga %3).</numerusform>
            <numerusform>%1 in %2 non è riconosciuto ed è stato tralasciato (%n volte, la prima alla riga %3).</numerusform>
        </translation>
    </message>
    <message>
        <source>this is not a FET file</source>
        <translation>questo non è un file FET</translation>
    </message>
    <message>
        <source>this is XML, but not a FET file: it begins with &lt;%1&gt;</source>
        <translation>questo è XML, ma non un file FET: inizia con &lt;%1&gt;</translation>
    </message>
    <message>
        <source>this file is in FET&apos;s %1 mode, and Orario reads only the standard (official) mode</source>
        <translation>questo file è nella modalità %1 di FET, e Orario legge solo quella standard (ufficiale)</translation>
    </message>
    <message>
        <source>Control characters in names or comments are left out, since XML cannot hold them.</source>
        <translation>I caratteri di controllo in nomi e commenti sono tralasciati, perché XML non li ammette.</translation>
    </message>
    <message>
        <source>there is no day &quot;%1&quot;</source>
        <translation>il giorno &quot;%1&quot; non esiste</translation>
    </message>
    <message>
        <source>there is no hour &quot;%1&quot;</source>
        <translation>l&apos;ora &quot;%1&quot; non esiste</translation>
    </message>
    <message>
        <source>there is no subject &quot;%1&quot;</source>
        <translation>la materia &quot;%1&quot; non esiste</translation>
    </message>
    <message>
        <source>there is no activity tag &quot;%1&quot;</source>
        <translation>l&apos;etichetta di attività &quot;%1&quot; non esiste</translation>
    </message>
    <message>
        <source>there is no teacher &quot;%1&quot;</source>
        <translation>il docente &quot;%1&quot; non esiste</translation>
    </message>
    <message>
        <source>there is no students set &quot;%1&quot;</source>
        <translation>l&apos;insieme di studenti &quot;%1&quot; non esiste</translation>
    </message>
    <message>
        <source>the students set &quot;%1&quot; is listed twice</source>
        <translation>l&apos;insieme di studenti &quot;%1&quot; compare due volte</translation>
    </message>
    <message>
        <source>there is no building &quot;%1&quot;</source>
        <translation>l&apos;edificio &quot;%1&quot; non esiste</translation>
    </message>
    <message>
        <source>there is no room &quot;%1&quot;</source>
        <translation>l&apos;aula &quot;%1&quot; non esiste</translation>
    </message>
    <message numerus="yes">
        <source>FET cannot choose teachers. Where a course takes any qualified teacher, it has the one chosen so far, or none (%n course(s)).</source>
        <translation>
            <numerusform>FET non sceglie i docenti. Un insegnamento per qualsiasi docente abilitato riceve quello scelto finora, o nessuno (%n insegnamento).</numerusform>
            <numerusform>FET non sceglie i docenti. Un insegnamento per qualsiasi docente abilitato riceve quello scelto finora, o nessuno (%n insegnamenti).</numerusform>
        </translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>Didattica</translation>
    </message>
    <message>
        <source>FET allows at most two lessons on one day under this rule: %1.</source>
        <translation>Con questa regola FET ammette al massimo due lezioni nello stesso giorno: %1.</translation>
    </message>
    <message>
        <source>Duties such as standby become ordinary activities.</source>
        <translation>Gli impegni come le disposizioni diventano normali attività.</translation>
    </message>
    <message>
        <source>Room features become lists of rooms.</source>
        <translation>Le dotazioni delle aule diventano elenchi di aule.</translation>
    </message>
    <message>
        <source>The clock times of periods are left out.</source>
        <translation>Gli orari di inizio e fine delle ore sono tralasciati.</translation>
    </message>
    <message>
        <source>Only the current timetable is written.</source>
        <translation>Viene scritto solo l&apos;orario corrente.</translation>
    </message>
    <message numerus="yes">
        <source>%1 says %2, but %n are listed</source>
        <translation>
            <numerusform>%1 indica %2, ma ne è elencato %n</numerusform>
            <numerusform>%1 indica %2, ma ne sono elencati %n</numerusform>
        </translation>
    </message>
    <message>
        <source>the activity id %1 is used twice</source>
        <translation>l&apos;id di attività %1 è usato due volte</translation>
    </message>
    <message>
        <source>there is no activity with the id %1</source>
        <translation>non esiste un&apos;attività con id %1</translation>
    </message>
    <message>
        <source>FET needs different names, so a second &quot;%1&quot; is written as &quot;%2&quot;.</source>
        <translation>FET richiede nomi diversi, quindi un secondo &quot;%1&quot; è scritto come &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>FET cannot express this %1: %2.</source>
        <translation>FET non può esprimere questa regola (%1): %2.</translation>
    </message>
    <message>
        <source>must</source>
        <translation>vincolo</translation>
    </message>
    <message>
        <source>wish</source>
        <translation>preferenza</translation>
    </message>
    <message>
        <source>Only a FET newer than 6.8.5 follows this rule: %1.</source>
        <translation>Solo un FET successivo alla 6.8.5 rispetta questa regola: %1.</translation>
    </message>
    <message>
        <source>The weights of wishes are scaled so that the heaviest is 95%.</source>
        <translation>I pesi delle preferenze sono riscalati in modo che il maggiore sia 95%.</translation>
    </message>
    <message>
        <source>the imported %1</source>
        <translation>l&apos;elemento importato %1</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>riga %1</translation>
    </message>
    <message>
        <source>%1 has no %2</source>
        <translation>in %1 manca %2</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;</source>
        <translation>%1 deve essere un numero intero da %2 a %3, non &quot;%4&quot;</translation>
    </message>
    <message>
        <source>the XML is nested too deeply</source>
        <translation>l&apos;XML ha troppi livelli di annidamento</translation>
    </message>
    <message>
        <source>a FET file does not declare entities</source>
        <translation>un file FET non dichiara entità</translation>
    </message>
    <message>
        <source>the file ends too early; it may have been cut off while it was copied</source>
        <translation>il file finisce troppo presto; potrebbe essere stato troncato durante la copia</translation>
    </message>
    <message>
        <source>the XML is malformed (%1)</source>
        <translation>l&apos;XML non è ben formato (%1)</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>il file non esiste</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>questa è una cartella, non un file</translation>
    </message>
    <message>
        <source>the file is larger than %1 MB</source>
        <translation>il file supera %1 MB</translation>
    </message>
    <message>
        <source>the file cannot be read (%1)</source>
        <translation>impossibile leggere il file (%1)</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>il file è vuoto</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n rule(s)) is a kind of rule that Orario lacks. It is kept for export, but not checked.</source>
        <translation>
            <numerusform>%1 (%n regola) è un tipo di regola che Orario non ha. È conservato per l&apos;esportazione, ma non verificato.</numerusform>
            <numerusform>%1 (%n regole) è un tipo di regola che Orario non ha. È conservato per l&apos;esportazione, ma non verificato.</numerusform>
        </translation>
    </message>
    <message>
        <source>Orario school</source>
        <translation>Scuola di Orario</translation>
    </message>
    <message>
        <source>FET file</source>
        <translation>File FET</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>un elenco</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>un oggetto</translation>
    </message>
    <message>
        <source>expected %1, found %2</source>
        <translation>era previsto %1, trovato %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing</source>
        <translation>manca &quot;%1&quot;</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un numero intero da %1 a %2</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>una tra %1</translation>
    </message>
    <message>
        <source>The field &quot;%1&quot; is not known, and was left out.</source>
        <translation>Il campo &quot;%1&quot; è sconosciuto ed è stato tralasciato.</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a number from 0 to %1</source>
        <translation>un numero da 0 a %1</translation>
    </message>
    <message>
        <source>text</source>
        <translation>un testo</translation>
    </message>
    <message>
        <source>a time such as 08:30</source>
        <translation>un orario come 08:30</translation>
    </message>
    <message>
        <source>&quot;must&quot; or a number</source>
        <translation>&quot;must&quot; o un numero</translation>
    </message>
    <message>
        <source>the ids of a day and a period</source>
        <translation>l&apos;id di un giorno e quello di un&apos;ora</translation>
    </message>
    <message>
        <source>lesson %1 is placed twice</source>
        <translation>la lezione %1 è collocata due volte</translation>
    </message>
    <message>
        <source>no item of that kind has the id %1</source>
        <translation>nessun elemento di quel tipo ha l&apos;id %1</translation>
    </message>
    <message>
        <source>&quot;all&quot; or a list</source>
        <translation>&quot;all&quot; o un elenco</translation>
    </message>
    <message>
        <source>the id %1 is used twice</source>
        <translation>l&apos;id %1 è usato due volte</translation>
    </message>
    <message>
        <source>this is JSON, but not an Orario school</source>
        <translation>questo è JSON, ma non una scuola di Orario</translation>
    </message>
    <message>
        <source>a newer Orario saved this file in format version %1, and this one reads up to version %2; please update Orario</source>
        <translation>un Orario più recente ha salvato questo file nella versione %1 del formato, e questo legge fino alla %2; aggiorna Orario</translation>
    </message>
    <message>
        <source>the sheet has more than %1 rows</source>
        <translation>il foglio ha più di %1 righe</translation>
    </message>
    <message>
        <source>the sheet has more than %1 columns</source>
        <translation>il foglio ha più di %1 colonne</translation>
    </message>
    <message>
        <source>this is a workbook, not CSV text; its name must end in .xlsx</source>
        <translation>questa è una cartella di lavoro, non testo CSV; il nome deve finire in .xlsx</translation>
    </message>
    <message>
        <source>the sheet has no column &quot;%1&quot;</source>
        <translation>il foglio non ha la colonna &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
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
        <translation>Ore</translation>
    </message>
    <message>
        <source>Lesson pattern</source>
        <translation>Ripartizione</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Aula</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Etichette</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>the sheet has more than %1 lessons</source>
        <translation>il foglio ha più di %1 lezioni</translation>
    </message>
    <message>
        <source>Row %1 repeats the headers, and was skipped.</source>
        <translation>La riga %1 ripete le intestazioni ed è stata saltata.</translation>
    </message>
    <message>
        <source>Row %1 was skipped as a total: %2</source>
        <translation>La riga %1 è stata saltata perché è un totale: %2</translation>
    </message>
    <message>
        <source>Row %1 was skipped as a title or remark: %2</source>
        <translation>La riga %1 è stata saltata perché è un titolo o una nota: %2</translation>
    </message>
    <message>
        <source>there is no sheet &quot;%1&quot;; the sheets are %2</source>
        <translation>il foglio &quot;%1&quot; non esiste; i fogli sono %2</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) added.</source>
        <translation>
            <numerusform>%n insegnamento aggiunto.</numerusform>
            <numerusform>%n insegnamenti aggiunti.</numerusform>
        </translation>
    </message>
    <message>
        <source>no headers were found for the subject and the hours; name the columns, as in --columns class=A,subject=B,teacher=C,hours=D</source>
        <translation>non sono state trovate le intestazioni di materia e ore; indica le colonne, come in --columns class=A,subject=B,teacher=C,hours=D</translation>
    </message>
    <message>
        <source>the sheet has headers but no courses</source>
        <translation>il foglio ha le intestazioni ma nessun insegnamento</translation>
    </message>
    <message>
        <source>The text is not Unicode and was read as %1; --encoding picks another.</source>
        <translation>Il testo non è Unicode ed è stato letto come %1; --encoding sceglie un&apos;altra codifica.</translation>
    </message>
    <message numerus="yes">
        <source>Column %1 has %n empty cell(s), the first in row %2</source>
        <translation>
            <numerusform>La colonna %1 ha %n cella vuota, alla riga %2</numerusform>
            <numerusform>La colonna %1 ha %n celle vuote, la prima alla riga %2</numerusform>
        </translation>
    </message>
    <message>
        <source>they are empty</source>
        <translation>sono vuote</translation>
    </message>
    <message>
        <source>they repeat the cell above</source>
        <translation>ripetono la cella sopra</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3.</source>
        <translation>Riga %1, colonna %2: %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an error or a formula, not a value</source>
        <translation>&quot;%1&quot; è un errore o una formula, non un valore</translation>
    </message>
    <message>
        <source>there are no hours; the course is kept without lessons</source>
        <translation>mancano le ore; l&apos;insegnamento resta senza lezioni</translation>
    </message>
    <message>
        <source>the pattern adds up to %1 periods and the hours say %2; the pattern is used</source>
        <translation>la ripartizione dà un totale di %1 e le ore indicano %2; vale la ripartizione</translation>
    </message>
    <message>
        <source>Unknown subject</source>
        <translation>Materia sconosciuta</translation>
    </message>
    <message>
        <source>there is no subject; the course is kept as &quot;%1&quot;</source>
        <translation>manca la materia; l&apos;insegnamento resta come &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no class; the course is kept without one</source>
        <translation>manca la classe; l&apos;insegnamento resta senza</translation>
    </message>
    <message>
        <source>there is no teacher; the course is kept without one</source>
        <translation>manca il docente; l&apos;insegnamento resta senza</translation>
    </message>
    <message>
        <source>Row %1 is the first with several classes (%2)</source>
        <translation>La riga %1 è la prima con più classi (%2)</translation>
    </message>
    <message>
        <source>they are taught together</source>
        <translation>fanno lezione insieme</translation>
    </message>
    <message>
        <source>each has a course of its own</source>
        <translation>ognuna ha il proprio insegnamento</translation>
    </message>
    <message>
        <source>Row %1 has &quot;%2&quot;</source>
        <translation>La riga %1 contiene &quot;%2&quot;</translation>
    </message>
    <message>
        <source>it is one name</source>
        <translation>è un solo nome</translation>
    </message>
    <message numerus="yes">
        <source>it is %n name(s)</source>
        <translation>
            <numerusform>è %n nome</numerusform>
            <numerusform>sono %n nomi</numerusform>
        </translation>
    </message>
    <message>
        <source>the workbook is damaged; it may have been cut off while it was copied</source>
        <translation>la cartella di lavoro è danneggiata; potrebbe essere stata troncata durante la copia</translation>
    </message>
    <message>
        <source>this is not an xlsx workbook</source>
        <translation>questa non è una cartella di lavoro xlsx</translation>
    </message>
    <message>
        <source>the workbook is damaged (%1)</source>
        <translation>la cartella di lavoro è danneggiata (%1)</translation>
    </message>
    <message>
        <source>the workbook holds more than %1 MB</source>
        <translation>la cartella di lavoro contiene più di %1 MB</translation>
    </message>
    <message>
        <source>a sheet has more than %1 rows or %2 columns</source>
        <translation>un foglio ha più di %1 righe o %2 colonne</translation>
    </message>
    <message>
        <source>the workbook has more than %1 cells</source>
        <translation>la cartella di lavoro ha più di %1 celle</translation>
    </message>
    <message>
        <source>the workbook has no sheets</source>
        <translation>la cartella di lavoro non ha fogli</translation>
    </message>
    <message>
        <source>its encoding, %1, is not known here; save the file as UTF-8</source>
        <translation>la sua codifica, %1, qui non è nota; salva il file come UTF-8</translation>
    </message>
    <message>
        <source>this is not a text file, or it is damaged</source>
        <translation>questo non è un file di testo, oppure è danneggiato</translation>
    </message>
    <message>
        <source>the text is not valid %1; save the file as UTF-8</source>
        <translation>il testo non è %1 valido; salva il file come UTF-8</translation>
    </message>
    <message>
        <source>The solver ran out of memory.</source>
        <translation>L&apos;elaborazione ha esaurito la memoria.</translation>
    </message>
    <message>
        <source>The solver failed: %1</source>
        <translation>L&apos;elaborazione non è riuscita: %1</translation>
    </message>
    <message>
        <source>, </source>
        <comment>between the items of a list</comment>
        <translation>, </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 e un altro</numerusform>
            <numerusform>%1 e altri %n</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>class &quot;%1&quot; is a part of itself</source>
        <translation>la classe &quot;%1&quot; è parte di sé stessa</translation>
    </message>
    <message>
        <source>class &quot;%1&quot; is nested too deeply in other classes</source>
        <translation>la classe &quot;%1&quot; è annidata in troppe altre classi</translation>
    </message>
    <message>
        <source>room &quot;%1&quot; has an empty set of rooms</source>
        <translation>l&apos;aula &quot;%1&quot; ha un insieme di aule vuoto</translation>
    </message>
    <message>
        <source>room &quot;%1&quot; includes &quot;%2&quot;, which is itself made of rooms</source>
        <translation>l&apos;aula &quot;%1&quot; comprende &quot;%2&quot;, che è a sua volta composta da aule</translation>
    </message>
    <message>
        <source>the school has more than %1 lessons</source>
        <translation>la scuola ha più di %1 lezioni</translation>
    </message>
    <message>
        <source>a room from an empty list</source>
        <translation>un&apos;aula di un elenco vuoto</translation>
    </message>
    <message>
        <source>Lessons of %1 are held in %2</source>
        <translation>Le lezioni di %1 si tengono in %2</translation>
    </message>
    <message>
        <source>%1 has %2 as home room</source>
        <translation>%1 ha come aula propria %2</translation>
    </message>
    <message>
        <source>Allowed and home rooms</source>
        <translation>Aule ammesse e aule proprie</translation>
    </message>
    <message>
        <source>Lessons are held in one of the given rooms. For a teacher or class these are home rooms: they apply to lessons with just that teacher or class, and give way to a locked room and to any room that the lesson&apos;s own needs or rules name. A wish costs its weight for each lesson that is elsewhere or has no room.</source>
        <translation>Le lezioni si tengono in una delle aule indicate. Per un docente o una classe sono le aule proprie: valgono per le lezioni con solo quel docente o quella classe, e cedono a un&apos;aula bloccata e a ogni aula indicata dalle esigenze o dalle regole della lezione. Una preferenza costa il suo peso per ogni lezione altrove o senza aula.</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Aule</translation>
    </message>
    <message>
        <source>Lessons of %1 do not start in %2</source>
        <translation>Le lezioni di %1 non iniziano in queste ore: %2</translation>
    </message>
    <message>
        <source>Lessons of %1 are not held in %2</source>
        <translation>Le lezioni di %1 non si tengono in queste ore: %2</translation>
    </message>
    <message>
        <source>Lessons of %1 start only in %2</source>
        <translation>Le lezioni di %1 iniziano solo in queste ore: %2</translation>
    </message>
    <message>
        <source>Lessons of %1 are held only in %2</source>
        <translation>Le lezioni di %1 si tengono solo in queste ore: %2</translation>
    </message>
    <message>
        <source>Allowed times</source>
        <translation>Ore ammesse</translation>
    </message>
    <message>
        <source>Keeps lessons, or only their starts, within the given times. A wish costs its weight for each period, or each start, outside them.</source>
        <translation>Tiene le lezioni, o solo il loro inizio, nelle ore indicate. Una preferenza costa il suo peso per ogni ora, o ogni inizio, al di fuori.</translation>
    </message>
    <message>
        <source>Only the start has to be in them</source>
        <translation>Basta che vi cada l&apos;inizio</translation>
    </message>
    <message>
        <source>Lessons of %1 do not overlap</source>
        <translation>Le lezioni di %1 non si sovrappongono</translation>
    </message>
    <message>
        <source>Lessons of %1 that share a day have %2 between them</source>
        <translation>Tra le lezioni di %1 nello stesso giorno c&apos;è un intervallo di %2</translation>
    </message>
    <message>
        <source>Apart within a day</source>
        <translation>Distanza nella giornata</translation>
    </message>
    <message>
        <source>Bounds the periods between lessons on the same day, breaks included. Without bounds, the lessons do not overlap. A wish costs its weight for each pair and each period that it is off.</source>
        <translation>Limita le ore tra lezioni dello stesso giorno, pause comprese. Senza limiti, le lezioni non si sovrappongono. Una preferenza costa il suo peso per ogni coppia e ogni ora di scarto.</translation>
    </message>
    <message>
        <source>Fewest periods between</source>
        <translation>Minimo di ore in mezzo</translation>
    </message>
    <message>
        <source>Most periods between</source>
        <translation>Massimo di ore in mezzo</translation>
    </message>
    <message>
        <source>%1 has lessons only in %2</source>
        <translation>%1 ha lezione solo in queste ore: %2</translation>
    </message>
    <message>
        <source>%1 has no lessons in %2</source>
        <translation>%1 non ha lezione in queste ore: %2</translation>
    </message>
    <message>
        <source>Not available</source>
        <translation>Non disponibile</translation>
    </message>
    <message>
        <source>Keeps the given times free, such as the first or last period of each day. A wish costs its weight for each of those periods that is used.</source>
        <translation>Lascia libere le ore indicate, come la prima o l&apos;ultima di ogni giorno. Una preferenza costa il suo peso per ognuna di quelle ore che viene usata.</translation>
    </message>
    <message>
        <source>Times to keep free</source>
        <translation>Ore da lasciare libere</translation>
    </message>
    <message>
        <source>Lessons of %1 end their class&apos;s day</source>
        <translation>Le lezioni di %1 chiudono la giornata della classe</translation>
    </message>
    <message>
        <source>Lessons of %1 end their teacher&apos;s day</source>
        <translation>Le lezioni di %1 chiudono la giornata del docente</translation>
    </message>
    <message>
        <source>Lessons of %1 begin their class&apos;s day</source>
        <translation>Le lezioni di %1 aprono la giornata della classe</translation>
    </message>
    <message>
        <source>Lessons of %1 begin their teacher&apos;s day</source>
        <translation>Le lezioni di %1 aprono la giornata del docente</translation>
    </message>
    <message>
        <source>Ends or begins the day</source>
        <translation>Chiude o apre la giornata</translation>
    </message>
    <message>
        <source>No lesson of the same class, or teacher, comes later, or earlier, that day. A wish costs its weight for each lesson that is not at the edge.</source>
        <translation>Quel giorno nessuna lezione della stessa classe, o dello stesso docente, viene dopo, o prima. Una preferenza costa il suo peso per ogni lezione che non è all&apos;estremità.</translation>
    </message>
    <message>
        <source>Place in the day</source>
        <translation>Posizione nella giornata</translation>
    </message>
    <message>
        <source>last</source>
        <translation>ultima</translation>
    </message>
    <message>
        <source>first</source>
        <translation>prima</translation>
    </message>
    <message>
        <source>Whose day</source>
        <translation>Giornata</translation>
    </message>
    <message>
        <source>the classes&apos;</source>
        <translation>delle classi</translation>
    </message>
    <message>
        <source>the teachers&apos;</source>
        <translation>dei docenti</translation>
    </message>
    <message>
        <source>%1 has %2 off</source>
        <translation>%1 ha come giorno libero %2</translation>
    </message>
    <message>
        <source>%1 has a day off</source>
        <translation>%1 ha un giorno libero</translation>
    </message>
    <message>
        <source>Day off</source>
        <translation>Giorno libero</translation>
    </message>
    <message>
        <source>Keeps a whole day free: the given one, or else any. A wish costs its weight once.</source>
        <translation>Lascia libero un giorno intero: quello indicato, o altrimenti uno qualsiasi. Una preferenza costa il suo peso una volta.</translation>
    </message>
    <message>
        <source>The day</source>
        <translation>Il giorno</translation>
    </message>
    <message>
        <source>%1 has lessons on %2 a week</source>
        <translation>%1 ha lezione %2 a settimana</translation>
    </message>
    <message>
        <source>Days a week</source>
        <translation>Giorni a settimana</translation>
    </message>
    <message>
        <source>Bounds the number of days with lessons, or with lessons in some periods, such as the last. A wish costs its weight once.</source>
        <translation>Limita il numero di giorni con lezioni, o con lezioni in certe ore, come l&apos;ultima. Una preferenza costa il suo peso una volta.</translation>
    </message>
    <message>
        <source>Fewest days</source>
        <translation>Minimo di giorni</translation>
    </message>
    <message>
        <source>Most days</source>
        <translation>Massimo di giorni</translation>
    </message>
    <message numerus="yes">
        <source>Lessons of %1 make two periods in a row on at least %n day(s)</source>
        <translation>
            <numerusform>Le lezioni di %1 formano due ore consecutive in almeno %n giorno</numerusform>
            <numerusform>Le lezioni di %1 formano due ore consecutive in almeno %n giorni</numerusform>
        </translation>
    </message>
    <message>
        <source>Pairs of hours</source>
        <translation>Coppie di ore</translation>
    </message>
    <message>
        <source>Asks for days on which the lessons fill two periods in a row, as for classwork, without saying which lessons. A wish costs its weight for each missing day.</source>
        <translation>Chiede giorni in cui le lezioni occupano due ore consecutive, come per i compiti in classe, senza dire quali lezioni. Una preferenza costa il suo peso per ogni giorno mancante.</translation>
    </message>
    <message>
        <source>Fewest days with a pair</source>
        <translation>Minimo di giorni con una coppia</translation>
    </message>
    <message>
        <source>%1 starts each day in the first period</source>
        <translation>%1 inizia ogni giorno alla prima ora</translation>
    </message>
    <message numerus="yes">
        <source>%1 starts in the first period, or on at most %n day(s) in the second</source>
        <translation>
            <numerusform>%1 inizia alla prima ora, o alla seconda al massimo %n giorno</numerusform>
            <numerusform>%1 inizia alla prima ora, o alla seconda al massimo %n giorni</numerusform>
        </translation>
    </message>
    <message>
        <source>Start early</source>
        <translation>Inizio alla prima ora</translation>
    </message>
    <message>
        <source>A day with lessons begins in the first period that is neither a break nor unavailable. A wish costs its weight for each period of delay beyond what is allowed.</source>
        <translation>Un giorno con lezioni inizia alla prima ora che non sia una pausa o indisponibile. Una preferenza costa il suo peso per ogni ora di ritardo oltre il consentito.</translation>
    </message>
    <message>
        <source>Days that may begin one period later</source>
        <translation>Giorni che possono iniziare un&apos;ora dopo</translation>
    </message>
    <message numerus="yes">
        <source>use at most %n room(s)</source>
        <translation>
            <numerusform>usano al massimo %n aula</numerusform>
            <numerusform>usano al massimo %n aule</numerusform>
        </translation>
    </message>
    <message>
        <source>keep their room when one directly follows another</source>
        <translation>restano nella stessa aula se sono consecutive</translation>
    </message>
    <message>
        <source>Lessons of %1 %2</source>
        <comment>course, what holds for them</comment>
        <translation>Le lezioni di %1 %2</translation>
    </message>
    <message>
        <source>Few different rooms</source>
        <translation>Poche aule diverse</translation>
    </message>
    <message>
        <source>Limits how many different rooms the lessons use, or keeps adjacent ones in the same room. Lessons without a room are passed over. A wish costs its weight for each room too many and each change.</source>
        <translation>Limita quante aule diverse usano le lezioni, o tiene nella stessa quelle consecutive. Le lezioni senza aula sono ignorate. Una preferenza costa il suo peso per ogni aula di troppo e ogni cambio.</translation>
    </message>
    <message>
        <source>Most different rooms</source>
        <translation>Massimo di aule diverse</translation>
    </message>
    <message>
        <source>Adjacent lessons have the same room</source>
        <translation>Le lezioni consecutive hanno la stessa aula</translation>
    </message>
    <message>
        <source>%1 has no gaps</source>
        <translation>%1 non ha ore buche</translation>
    </message>
    <message numerus="yes">
        <source>%1 has at most %n gap(s) a day</source>
        <translation>
            <numerusform>%1 ha al massimo %n ora buca al giorno</numerusform>
            <numerusform>%1 ha al massimo %n ore buche al giorno</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has at most %n gap(s) a week</source>
        <translation>
            <numerusform>%1 ha al massimo %n ora buca a settimana</numerusform>
            <numerusform>%1 ha al massimo %n ore buche a settimana</numerusform>
        </translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Ore buche</translation>
    </message>
    <message>
        <source>Limits the free periods between the first and last lesson of a day. Breaks, and periods that must be free, are not gaps. A wish costs its weight for each gap too many.</source>
        <translation>Limita le ore libere tra la prima e l&apos;ultima lezione del giorno. Le pause e le ore che devono restare libere non sono ore buche. Una preferenza costa il suo peso per ogni ora buca di troppo.</translation>
    </message>
    <message>
        <source>Most gaps</source>
        <translation>Massimo di ore buche</translation>
    </message>
    <message>
        <source>%1 has %2 a day</source>
        <translation>%1 ha %2 al giorno</translation>
    </message>
    <message>
        <source>%1 has %2 a week</source>
        <translation>%1 ha %2 a settimana</translation>
    </message>
    <message>
        <source>%1 has %2 on each day that is not free</source>
        <translation>%1 ha %2 in ogni giorno non libero</translation>
    </message>
    <message>
        <source>Hours a day or week</source>
        <translation>Ore al giorno o a settimana</translation>
    </message>
    <message>
        <source>Bounds the number of busy periods. A daily wish costs its weight once for each day outside the bounds; a weekly wish, for each period over or under.</source>
        <translation>Limita il numero di ore occupate. Una preferenza giornaliera costa il suo peso una volta per ogni giorno fuori dai limiti; una settimanale, per ogni ora in più o in meno.</translation>
    </message>
    <message>
        <source>Fewest periods</source>
        <translation>Minimo di ore</translation>
    </message>
    <message>
        <source>Most periods</source>
        <translation>Massimo di ore</translation>
    </message>
    <message>
        <source>The minimum holds on every day, so that no day is free</source>
        <translation>Il minimo vale ogni giorno, così nessuno è libero</translation>
    </message>
    <message>
        <source>%1 has %2 in a row</source>
        <translation>%1 ha %2 di fila</translation>
    </message>
    <message>
        <source>Hours in a row</source>
        <translation>Ore consecutive</translation>
    </message>
    <message>
        <source>Limits how many periods follow each other without a free period or a break. A wish costs its weight for each run that is too long, or for each period too many.</source>
        <translation>Limita quante ore si susseguono senza un&apos;ora libera o una pausa. Una preferenza costa il suo peso per ogni sequenza troppo lunga, o per ogni ora di troppo.</translation>
    </message>
    <message>
        <source>Most periods in a row</source>
        <translation>Massimo di ore consecutive</translation>
    </message>
    <message>
        <source>A wish counts each period too many</source>
        <translation>Una preferenza conta ogni ora di troppo</translation>
    </message>
    <message>
        <source>Lessons of %1 come in this order</source>
        <translation>Le lezioni di %1 vengono in quest&apos;ordine</translation>
    </message>
    <message>
        <source>Lessons of %1 come in this order if they share a day</source>
        <translation>Le lezioni di %1 vengono in quest&apos;ordine se sono nello stesso giorno</translation>
    </message>
    <message>
        <source>Lessons of %1 directly follow each other in this order</source>
        <translation>Le lezioni di %1 sono consecutive, in quest&apos;ordine</translation>
    </message>
    <message>
        <source>Lessons of %1 directly follow each other in any order</source>
        <translation>Le lezioni di %1 sono consecutive, in qualsiasi ordine</translation>
    </message>
    <message>
        <source>Order and adjacency</source>
        <translation>Ordine e consecutività</translation>
    </message>
    <message>
        <source>Lessons come in the order in which they are listed, or form one block. Only breaks may lie between lessons that directly follow each other. A wish costs its weight for each pair out of order, or once for a broken block.</source>
        <translation>Le lezioni vengono nell&apos;ordine in cui sono elencate, o formano un blocco. Tra lezioni consecutive possono esserci solo pause. Una preferenza costa il suo peso per ogni coppia fuori ordine, o una volta per un blocco spezzato.</translation>
    </message>
    <message>
        <source>How they follow</source>
        <translation>Come si susseguono</translation>
    </message>
    <message>
        <source>in order</source>
        <translation>in ordine</translation>
    </message>
    <message>
        <source>in order if on one day</source>
        <translation>in ordine se nello stesso giorno</translation>
    </message>
    <message>
        <source>in order and directly</source>
        <translation>in ordine e consecutive</translation>
    </message>
    <message>
        <source>directly, in any order</source>
        <translation>consecutive, in qualsiasi ordine</translation>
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
            <numerusform>cambia %1 al massimo %n volta al giorno</numerusform>
            <numerusform>cambia %1 al massimo %n volte al giorno</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>changes %1 at most %n time(s) a week</source>
        <translation>
            <numerusform>cambia %1 al massimo %n volta a settimana</numerusform>
            <numerusform>cambia %1 al massimo %n volte a settimana</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>has at least %n period(s) for a change of %1</source>
        <translation>
            <numerusform>ha almeno %n ora per cambiare %1</numerusform>
            <numerusform>ha almeno %n ore per cambiare %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>person, what holds for them</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Changes of building or room</source>
        <translation>Cambi di edificio o di aula</translation>
    </message>
    <message>
        <source>Limits how often the building or room changes between lessons of a day, or asks for periods in which to change. Lessons without a building or room are passed over. A wish costs its weight for each change too many or too hurried.</source>
        <translation>Limita quante volte si cambia edificio o aula tra le lezioni di un giorno, o chiede ore per il trasferimento. Le lezioni senza edificio o aula sono ignorate. Una preferenza costa il suo peso per ogni cambio di troppo o troppo affrettato.</translation>
    </message>
    <message>
        <source>Changes of</source>
        <translation>Cambi di</translation>
    </message>
    <message>
        <source>Most changes</source>
        <translation>Massimo di cambi</translation>
    </message>
    <message>
        <source>Fewest periods between the two lessons</source>
        <translation>Minimo di ore tra le due lezioni</translation>
    </message>
    <message>
        <source>%1 rests for %2 between days, and from the last day to the first</source>
        <translation>%1 riposa %2 tra un giorno e l&apos;altro, e dall&apos;ultimo giorno al primo</translation>
    </message>
    <message>
        <source>%1 rests for %2 between days</source>
        <translation>%1 riposa %2 tra un giorno e l&apos;altro</translation>
    </message>
    <message>
        <source>Rest between days</source>
        <translation>Riposo tra i giorni</translation>
    </message>
    <message>
        <source>Counts the periods after a day&apos;s last lesson and before the next day&apos;s first. A wish costs its weight for each period that is missing.</source>
        <translation>Conta le ore dopo l&apos;ultima lezione di un giorno e prima della prima del giorno dopo. Una preferenza costa il suo peso per ogni ora mancante.</translation>
    </message>
    <message>
        <source>Fewest periods of rest</source>
        <translation>Minimo di ore di riposo</translation>
    </message>
    <message>
        <source>The first day follows the last</source>
        <translation>Il primo giorno segue l&apos;ultimo</translation>
    </message>
    <message>
        <source>Lessons of %1 fill %2 among %3</source>
        <translation>Le lezioni di %1 occupano %2 tra queste: %3</translation>
    </message>
    <message>
        <source>In %3, %2 of %1 at once, or none</source>
        <translation>%3: %2 di %1 in contemporanea, o nessuna</translation>
    </message>
    <message>
        <source>In %3, %2 of %1 at once</source>
        <translation>%3: %2 di %1 in contemporanea</translation>
    </message>
    <message>
        <source>How many in given times</source>
        <translation>Quante in certe ore</translation>
    </message>
    <message>
        <source>Bounds how many of the given times the lessons fill, or how many of the lessons run at once in each, as for standby cover. A wish costs its weight for each period or lesson over or under.</source>
        <translation>Limita quante delle ore indicate sono occupate dalle lezioni, o quante lezioni si tengono insieme in ciascuna, come per le disposizioni. Una preferenza costa il suo peso per ogni ora o lezione in più o in meno.</translation>
    </message>
    <message>
        <source>What is counted</source>
        <translation>Che cosa si conta</translation>
    </message>
    <message>
        <source>times that are filled</source>
        <translation>ore occupate</translation>
    </message>
    <message>
        <source>lessons at once</source>
        <translation>lezioni in contemporanea</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Ore</translation>
    </message>
    <message>
        <source>Fewest</source>
        <translation>Minimo</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>Massimo</translation>
    </message>
    <message>
        <source>The minimum at once holds for every time, so that none is empty</source>
        <translation>Il minimo vale in ogni ora, così nessuna è vuota</translation>
    </message>
    <message>
        <source>%1 has days that span %2, and on one day a period more</source>
        <translation>%1 ha giornate che durano %2, e in un giorno un&apos;ora in più</translation>
    </message>
    <message>
        <source>%1 has days that span %2</source>
        <translation>%1 ha giornate che durano %2</translation>
    </message>
    <message>
        <source>Length of the day</source>
        <translation>Durata della giornata</translation>
    </message>
    <message>
        <source>Limits the periods from the start of a day&apos;s first lesson to the end of its last, gaps and breaks included. A wish costs its weight for each period too many.</source>
        <translation>Limita le ore dall&apos;inizio della prima lezione del giorno alla fine dell&apos;ultima, ore buche e pause comprese. Una preferenza costa il suo peso per ogni ora di troppo.</translation>
    </message>
    <message>
        <source>One day may be a period longer</source>
        <translation>Un giorno può durare un&apos;ora in più</translation>
    </message>
    <message>
        <source>on different days</source>
        <translation>in giorni diversi</translation>
    </message>
    <message>
        <source>%1 apart</source>
        <comment>at least 2 days</comment>
        <translation>distanti %1</translation>
    </message>
    <message numerus="yes">
        <source>never more than %n on a day</source>
        <translation>
            <numerusform>mai più di %n al giorno</numerusform>
            <numerusform>mai più di %n al giorno</numerusform>
        </translation>
    </message>
    <message>
        <source>next to each other if they share a day</source>
        <translation>consecutive se nello stesso giorno</translation>
    </message>
    <message>
        <source>Lessons of %1 are %2</source>
        <translation>Le lezioni di %1 sono %2</translation>
    </message>
    <message>
        <source>Spread over days</source>
        <translation>Distribuzione nella settimana</translation>
    </message>
    <message>
        <source>Bounds the distance in days between every two lessons; 1 means different days. A wish costs its weight for each pair and each day that it is off. The limit per day and adjacency are musts even in a wish.</source>
        <translation>Limita la distanza in giorni tra ogni due lezioni; 1 significa giorni diversi. Una preferenza costa il suo peso per ogni coppia e ogni giorno di scarto. Il limite giornaliero e la consecutività sono vincoli anche in una preferenza.</translation>
    </message>
    <message>
        <source>Fewest days apart</source>
        <translation>Minimo di giorni di distanza</translation>
    </message>
    <message>
        <source>Most days apart</source>
        <translation>Massimo di giorni di distanza</translation>
    </message>
    <message>
        <source>Most lessons on one day</source>
        <translation>Massimo di lezioni in un giorno</translation>
    </message>
    <message>
        <source>Two on one day are next to each other, with no break between</source>
        <translation>Due nello stesso giorno sono consecutive, senza pause</translation>
    </message>
    <message>
        <source>%1 has %2 between a lesson tagged %3 and a later one tagged %4</source>
        <translation>%1 ha %2 tra una lezione con etichetta %3 e una successiva con etichetta %4</translation>
    </message>
    <message>
        <source>Pause between two kinds of lesson</source>
        <translation>Stacco tra due tipi di lezione</translation>
    </message>
    <message>
        <source>Keeps periods, free or not, between a lesson with the first tag and the next one that day with the second. A wish costs its weight each time there are too few.</source>
        <translation>Lascia delle ore, libere o no, tra una lezione con la prima etichetta e la successiva di quel giorno con la seconda. Una preferenza costa il suo peso ogni volta che sono troppo poche.</translation>
    </message>
    <message>
        <source>Tag of the earlier lesson</source>
        <translation>Etichetta della lezione precedente</translation>
    </message>
    <message>
        <source>Tag of the later lesson</source>
        <translation>Etichetta della lezione successiva</translation>
    </message>
    <message>
        <source>Fewest periods between them</source>
        <translation>Minimo di ore tra le due</translation>
    </message>
    <message>
        <source>%1 has their target load</source>
        <translation>%1 ha le ore della sua cattedra</translation>
    </message>
    <message numerus="yes">
        <source>%1 is within %n period(s) of their target load</source>
        <translation>
            <numerusform>%1 si scosta al massimo di %n ora dalla sua cattedra</numerusform>
            <numerusform>%1 si scosta al massimo di %n ore dalla sua cattedra</numerusform>
        </translation>
    </message>
    <message>
        <source>Target load</source>
        <translation>Ore di cattedra</translation>
    </message>
    <message>
        <source>Keeps a teacher&apos;s periods a week near their target, which matters where the solver picks teachers. Teachers without a target are left out. A wish costs its weight for each period beyond the leeway.</source>
        <translation>Tiene le ore settimanali di un docente vicine alla sua cattedra, il che conta quando è Orario a scegliere i docenti. Chi non ha ore di cattedra è escluso. Una preferenza costa il suo peso per ogni ora oltre la tolleranza.</translation>
    </message>
    <message>
        <source>Leeway in periods, either way</source>
        <translation>Tolleranza in ore, in più o in meno</translation>
    </message>
    <message>
        <source>Lessons of %1 start at the same time</source>
        <translation>Le lezioni di %1 iniziano in contemporanea</translation>
    </message>
    <message>
        <source>Lessons of %1 are on the same day</source>
        <translation>Le lezioni di %1 sono nello stesso giorno</translation>
    </message>
    <message>
        <source>Lessons of %1 start in the same period of their days</source>
        <translation>Le lezioni di %1 iniziano alla stessa ora dei rispettivi giorni</translation>
    </message>
    <message>
        <source>Same time, day or period</source>
        <translation>Stesso momento, giorno o ora</translation>
    </message>
    <message>
        <source>Lessons start together, or on one day, or in the same period of their days. A wish costs its weight for each pair that differs.</source>
        <translation>Le lezioni iniziano insieme, o nello stesso giorno, o alla stessa ora dei rispettivi giorni. Una preferenza costa il suo peso per ogni coppia che differisce.</translation>
    </message>
    <message>
        <source>What they share</source>
        <translation>Che cosa hanno in comune</translation>
    </message>
    <message>
        <source>day and period</source>
        <translation>giorno e ora</translation>
    </message>
    <message>
        <source>day</source>
        <translation>giorno</translation>
    </message>
    <message>
        <source>period</source>
        <translation>ora</translation>
    </message>
    <message>
        <source>a rule of kind &quot;%1&quot; cannot cover that kind of item</source>
        <translation>una regola di tipo &quot;%1&quot; non può riguardare quel tipo di elemento</translation>
    </message>
    <message>
        <source>Mean all times other than these</source>
        <translation>Intendi tutte le ore tranne queste</translation>
    </message>
    <message>
        <source>Counted over</source>
        <translation>Conteggio su</translation>
    </message>
    <message>
        <source>each day</source>
        <translation>ogni giorno</translation>
    </message>
    <message>
        <source>the week</source>
        <translation>la settimana</translation>
    </message>
    <message>
        <source>Count only lessons with this tag</source>
        <translation>Conta solo le lezioni con questa etichetta</translation>
    </message>
    <message>
        <source>Leave out duties such as standby</source>
        <translation>Escludi gli impegni come le disposizioni</translation>
    </message>
    <message>
        <source>First period that counts</source>
        <translation>Prima ora che conta</translation>
    </message>
    <message>
        <source>Last period that counts</source>
        <translation>Ultima ora che conta</translation>
    </message>
    <message>
        <source>a day has more than %1 periods</source>
        <translation>un giorno ha più di %1 ore</translation>
    </message>
    <message>
        <source>the school has more than %1 lessons and rooms of suites</source>
        <translation>la scuola ha più di %1 tra lezioni e parti di aule composte</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>Each of %1</source>
        <translation>Ognuno tra %1</translation>
    </message>
    <message>
        <source>Every teacher</source>
        <translation>Ogni docente</translation>
    </message>
    <message>
        <source>Every class</source>
        <translation>Ogni classe</translation>
    </message>
    <message>
        <source>Every room</source>
        <translation>Ogni aula</translation>
    </message>
    <message>
        <source>every course</source>
        <translation>ogni insegnamento</translation>
    </message>
    <message>
        <source>no course yet</source>
        <translation>un insegnamento ancora da scegliere</translation>
    </message>
    <message numerus="yes">
        <source>each of %n course(s)</source>
        <translation>
            <numerusform>%n insegnamento</numerusform>
            <numerusform>ciascuno di %n insegnamenti</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>each of %n set(s)</source>
        <translation>
            <numerusform>%n insieme</numerusform>
            <numerusform>ciascuno di %n insiemi</numerusform>
        </translation>
    </message>
    <message>
        <source>every subject</source>
        <translation>ogni materia</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>subject, class</comment>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>%1 taught by %2</source>
        <translation>%1 con %2</translation>
    </message>
    <message>
        <source>%1 tagged %2</source>
        <translation>%1 con etichetta %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 that last %n period(s)</source>
        <translation>
            <numerusform>%1 che durano %n ora</numerusform>
            <numerusform>%1 che durano %n ore</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 that are number %2 in their course</source>
        <translation>%1 che sono la numero %2 del loro insegnamento</translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n ora</numerusform>
            <numerusform>%n ore</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n giorno</numerusform>
            <numerusform>%n giorni</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s)</source>
        <translation>
            <numerusform>%n lezione</numerusform>
            <numerusform>%n lezioni</numerusform>
        </translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>esattamente %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>2 to 4 periods</comment>
        <translation>da %1 a %2</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>al massimo %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>almeno %1</translation>
    </message>
    <message>
        <source>all of %1</source>
        <comment>a day</comment>
        <translation>%1 tutto il giorno</translation>
    </message>
    <message>
        <source>period %1 of every day</source>
        <translation>ora %1 di ogni giorno</translation>
    </message>
    <message>
        <source>no time at all</source>
        <translation>nessuna ora</translation>
    </message>
    <message>
        <source>%1 in period %2</source>
        <translation>%1 nell&apos;ora %2</translation>
    </message>
    <message>
        <source>%1 in periods %2 to %3</source>
        <translation>%1 nelle ore da %2 a %3</translation>
    </message>
    <message>
        <source>%1, counting lessons tagged %2</source>
        <translation>%1, contando le lezioni con etichetta %2</translation>
    </message>
    <message>
        <source>%1, not counting duties</source>
        <translation>%1, senza contare gli altri impegni</translation>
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
        <translation>un titolo, saltato</translation>
    </message>
    <message>
        <source>headers</source>
        <translation>intestazioni</translation>
    </message>
    <message>
        <source>a total, skipped</source>
        <translation>un totale, saltato</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Letto come</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Anteprima</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>non impostato</translation>
    </message>
    <message>
        <source>any</source>
        <translation>qualsiasi</translation>
    </message>
    <message>
        <source>Chosen teachers</source>
        <translation>Docenti scelti</translation>
    </message>
    <message>
        <source>Chosen classes</source>
        <translation>Classi scelte</translation>
    </message>
    <message>
        <source>Chosen rooms</source>
        <translation>Aule scelte</translation>
    </message>
    <message>
        <source>Every course, each by itself</source>
        <translation>Ogni insegnamento, uno per uno</translation>
    </message>
    <message>
        <source>Chosen courses, each by itself</source>
        <translation>Insegnamenti scelti, uno per uno</translation>
    </message>
    <message>
        <source>Lessons that match</source>
        <translation>Lezioni che corrispondono</translation>
    </message>
    <message>
        <source>Chosen lessons</source>
        <translation>Lezioni scelte</translation>
    </message>
    <message>
        <source>Add a set</source>
        <translation>Aggiungi insieme</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
    <message>
        <source>Set of lessons</source>
        <translation>Insieme di lezioni</translation>
    </message>
    <message>
        <source>Set %1: %2</source>
        <translation>Insieme %1: %2</translation>
    </message>
    <message>
        <source>%1, lesson %2</source>
        <translation>%1, lezione %2</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lezioni</translation>
    </message>
    <message>
        <source>Whom or what it is for</source>
        <translation>A chi o a che cosa si applica</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Etichetta</translation>
    </message>
    <message>
        <source>Length in periods</source>
        <translation>Durata in ore</translation>
    </message>
    <message>
        <source>Number in its course</source>
        <translation>Numero nell&apos;insegnamento</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Per</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from 0 to %2</source>
        <translation>&quot;%1&quot; non è un numero intero da 0 a %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of %2</source>
        <translation>&quot;%1&quot; non è tra %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>periods taken, available</comment>
        <translation>%1 su %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n period(s) of lessons and is available for only %2.</source>
        <translation>
            <numerusform>%1 ha %n ora di lezione ed è disponibile solo per %2.</numerusform>
            <numerusform>%1 ha %n ore di lezione ed è disponibile solo per %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>a name cannot be empty</source>
        <translation>un nome non può essere vuoto</translation>
    </message>
    <message>
        <source>there is already one called &quot;%1&quot;</source>
        <translation>il nome &quot;%1&quot; è già in uso</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Sigla</translation>
    </message>
    <message>
        <source>Shown in the timetable instead of the name</source>
        <translation>Compare nell&apos;orario al posto del nome</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Commento</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carico</translation>
    </message>
    <message>
        <source>Home room</source>
        <translation>Aula propria</translation>
    </message>
    <message>
        <source>Where lessons are held unless their course names a room</source>
        <translation>Dove si tengono le lezioni, se l&apos;insegnamento non indica un&apos;aula</translation>
    </message>
    <message>
        <source>any qualified teacher</source>
        <translation>qualsiasi docente abilitato</translation>
    </message>
    <message>
        <source>a course needs a subject</source>
        <translation>un insegnamento richiede una materia</translation>
    </message>
    <message>
        <source>No teacher is qualified for %1. Add it to a teacher on the Teachers page.</source>
        <translation>Nessun docente è abilitato per %1. Aggiungi la materia a un docente nella pagina Docenti.</translation>
    </message>
    <message>
        <source>This course has no teacher.</source>
        <translation>Questo insegnamento non ha un docente.</translation>
    </message>
    <message>
        <source>This course has no class. If it is a duty, set its kind.</source>
        <translation>Questo insegnamento non ha una classe. Se è un altro impegno, indicane il tipo.</translation>
    </message>
    <message>
        <source>A lesson is longer than the day.</source>
        <translation>Una lezione è più lunga della giornata.</translation>
    </message>
    <message>
        <source>This course has no lessons.</source>
        <translation>Questo insegnamento non ha lezioni.</translation>
    </message>
    <message>
        <source>No room has all that this course asks for.</source>
        <translation>Nessuna aula ha tutto ciò che questo insegnamento richiede.</translation>
    </message>
    <message numerus="yes">
        <source>No such room seats %n student(s).</source>
        <translation>
            <numerusform>Nessuna di queste aule ha posto per %n studente.</numerusform>
            <numerusform>Nessuna di queste aule ha posto per %n studenti.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the course has only %n lesson(s)</source>
        <translation>
            <numerusform>l&apos;insegnamento ha solo %n lezione</numerusform>
            <numerusform>l&apos;insegnamento ha solo %n lezioni</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day and a period, such as %2</source>
        <translation>&quot;%1&quot; non è un giorno con un&apos;ora, come %2</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sì</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Partly</source>
        <translation>In parte</translation>
    </message>
    <message>
        <source>%1: %2 periods</source>
        <translation>%1: %2 ore</translation>
    </message>
    <message>
        <source>%1, target %2</source>
        <translation>%1, cattedra %2</translation>
    </message>
    <message>
        <source>Courses</source>
        <translation>Insegnamenti</translation>
    </message>
    <message>
        <source>A course is a subject that a class has with a teacher. Type a subject and press Tab, paste rows from a spreadsheet, or use File › Import a spreadsheet.</source>
        <translation>Un insegnamento è una materia che una classe ha con un docente. Scrivi una materia e premi Tab, incolla righe da un foglio di calcolo, oppure usa File › Importa un foglio di calcolo.</translation>
    </message>
    <message>
        <source>Add a course…</source>
        <translation>Aggiungi…</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Classi</translation>
    </message>
    <message>
        <source>Several, such as 1A, 1B, are taught together</source>
        <translation>Più classi, come 1A, 1B, fanno lezione insieme</translation>
    </message>
    <message>
        <source>Teachers</source>
        <translation>Docenti</translation>
    </message>
    <message>
        <source>Several teach together. Type * to let the solver pick any qualified teacher.</source>
        <translation>Più docenti sono in compresenza. Scrivi * per far scegliere a Orario un docente abilitato.</translation>
    </message>
    <message>
        <source>4 is four single periods, 2+1+1 has a double, and 1×2 is one double</source>
        <translation>4 sono quattro ore singole, 2+1+1 ha un&apos;ora doppia, e 1×2 è una sola ora doppia</translation>
    </message>
    <message>
        <source>Rooms to choose from, or features that the room needs. Leave it empty for the home room.</source>
        <translation>Aule tra cui scegliere, o dotazioni che l&apos;aula deve avere. Lascia vuoto per l&apos;aula propria.</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Ore</translation>
    </message>
    <message>
        <source>Each week</source>
        <translation>Ogni settimana</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Teaching, or a duty such as standby</source>
        <translation>Didattica, o un altro impegno come la disposizione</translation>
    </message>
    <message>
        <source>Fixed hours</source>
        <translation>Ore fisse</translation>
    </message>
    <message>
        <source>Such as Mon 1, Tue 3 for the first two lessons</source>
        <translation>Per esempio lun 1, mar 3 per le prime due lezioni</translation>
    </message>
    <message>
        <source>Words of your own that rules can refer to</source>
        <translation>Parole a tua scelta a cui le regole possono riferirsi</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>In uso</translation>
    </message>
    <message>
        <source>No keeps the course out of the timetable</source>
        <translation>«No» esclude l&apos;insegnamento dall&apos;orario</translation>
    </message>
    <message>
        <source>Breaks</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>&amp;Name of the school</source>
        <translation>&amp;Nome della scuola</translation>
    </message>
    <message>
        <source>Click or drag over the times in which nobody has lessons, such as lunch or a free afternoon.</source>
        <translation>Fai clic o trascina sulle ore in cui nessuno ha lezione, come la pausa pranzo o un pomeriggio libero.</translation>
    </message>
    <message>
        <source>Rename the school</source>
        <translation>Rinomina la scuola</translation>
    </message>
    <message>
        <source>Change the breaks</source>
        <translation>Modifica le pause</translation>
    </message>
    <message>
        <source>Divide…</source>
        <translation>Dividi…</translation>
    </message>
    <message>
        <source>Any</source>
        <comment>day</comment>
        <translation>Qualsiasi</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from 0 to %2</source>
        <translation>&quot;%1&quot; non è un numero da 0 a %2</translation>
    </message>
    <message>
        <source>on target</source>
        <translation>in pari</translation>
    </message>
    <message>
        <source>%1 over</source>
        <translation>%1 in più</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 in meno</translation>
    </message>
    <message>
        <source>Type or paste the teachers&apos; names. Or go straight to Courses: new names typed there are added here.</source>
        <translation>Scrivi o incolla i nomi dei docenti. Oppure vai subito a Insegnamenti: i nuovi nomi scritti lì sono aggiunti qui.</translation>
    </message>
    <message>
        <source>Add a teacher…</source>
        <translation>Aggiungi un docente…</translation>
    </message>
    <message>
        <source>Qualified for</source>
        <translation>Abilitazioni</translation>
    </message>
    <message>
        <source>The subjects that the teacher can take in a course for any qualified teacher</source>
        <translation>Le materie che il docente può assumere in un insegnamento per qualsiasi docente abilitato</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Cattedra</translation>
    </message>
    <message>
        <source>The periods a week that the teacher should have</source>
        <translation>Le ore settimanali che il docente dovrebbe avere</translation>
    </message>
    <message>
        <source>The day that the teacher wishes to have free, or Any</source>
        <translation>Il giorno libero che il docente desidera, o Qualsiasi</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Priorità</translation>
    </message>
    <message>
        <source>Multiplies the teacher&apos;s personal wishes: 2 makes them count double</source>
        <translation>Moltiplica le preferenze personali del docente: con 2 contano il doppio</translation>
    </message>
    <message>
        <source>Periods of lessons, of those in which the teacher is available</source>
        <translation>Ore di lezione, su quelle in cui il docente è disponibile</translation>
    </message>
    <message>
        <source>To target</source>
        <translation>Scarto</translation>
    </message>
    <message>
        <source>The load against the target</source>
        <translation>Il carico rispetto alla cattedra</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n period(s), more than the target.</source>
        <translation>
            <numerusform>%1 ha %n ora, più della cattedra.</numerusform>
            <numerusform>%1 ha %n ore, più della cattedra.</numerusform>
        </translation>
    </message>
    <message>
        <source>Type or paste the names of the classes. Use Divide where a class splits into groups for some subjects.</source>
        <translation>Scrivi o incolla i nomi delle classi. Usa Dividi se per alcune materie una classe si separa in gruppi.</translation>
    </message>
    <message>
        <source>Add a class…</source>
        <translation>Aggiungi una classe…</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Studenti</translation>
    </message>
    <message>
        <source>Keeps the class out of rooms that are too small</source>
        <translation>Tiene la classe fuori dalle aule troppo piccole</translation>
    </message>
    <message>
        <source>Periods of lessons for its busiest students, of those that their week has</source>
        <translation>Ore di lezione degli studenti più impegnati, su quelle della loro settimana</translation>
    </message>
    <message>
        <source>Divided into</source>
        <translation>Divisa in</translation>
    </message>
    <message>
        <source>Use Divide to add parts, and delete their rows to remove them</source>
        <translation>Usa Dividi per aggiungere gruppi, ed elimina le loro righe per toglierli</translation>
    </message>
    <message>
        <source>Rooms are optional. List those that lessons compete for, such as a gym or a laboratory.</source>
        <translation>Le aule sono facoltative. Elenca quelle che le lezioni si contendono, come la palestra o un laboratorio.</translation>
    </message>
    <message>
        <source>Add a room…</source>
        <translation>Aggiungi un&apos;aula…</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>Posti</translation>
    </message>
    <message>
        <source>Leave it empty for no limit</source>
        <translation>Lascia vuoto per nessun limite</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Dotazioni</translation>
    </message>
    <message>
        <source>Such as Computers. A course can ask for any room with a feature.</source>
        <translation>Per esempio Computer. Un insegnamento può chiedere un&apos;aula qualsiasi con una dotazione.</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Edificio</translation>
    </message>
    <message>
        <source>Made of</source>
        <translation>Composta da</translation>
    </message>
    <message>
        <source>For lessons that need several rooms at once: Gym + Pool / Lake takes the gym and one of the other two</source>
        <translation>Per lezioni che richiedono più aule insieme: Palestra + Piscina / Campo prende la palestra e una delle altre due</translation>
    </message>
    <message>
        <source>Periods that the timetable has here, of those in which the room is available</source>
        <translation>Ore che l&apos;orario ha qui, su quelle in cui l&apos;aula è disponibile</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Materie</translation>
    </message>
    <message>
        <source>Type or paste the subjects. Or go straight to Courses: new subjects typed there are added here.</source>
        <translation>Scrivi o incolla le materie. Oppure vai subito a Insegnamenti: le nuove materie scritte lì sono aggiunte qui.</translation>
    </message>
    <message>
        <source>Add a subject…</source>
        <translation>Aggiungi una materia…</translation>
    </message>
    <message>
        <source>In the whole school, each week</source>
        <translation>In tutta la scuola, ogni settimana</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as 8:30</source>
        <translation>&quot;%1&quot; non è un orario come 8:30</translation>
    </message>
    <message>
        <source>Optional, such as 8:30</source>
        <translation>Facoltativo, come 8:30</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Giorni</translation>
    </message>
    <message>
        <source>Add a day…</source>
        <translation>Aggiungi un giorno…</translation>
    </message>
    <message>
        <source>Add a period…</source>
        <translation>Aggiungi un&apos;ora…</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Inizio</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Fine</translation>
    </message>
    <message>
        <source>S</source>
        <comment>standby</comment>
        <translation>D</translation>
    </message>
    <message>
        <source>T</source>
        <comment>training</comment>
        <translation>F</translation>
    </message>
    <message>
        <source>P</source>
        <comment>parents&apos; hour</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>E</source>
        <comment>elsewhere</comment>
        <translation>S</translation>
    </message>
    <message>
        <source>D</source>
        <comment>other duty</comment>
        <translation>A</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>Disposizione</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Formazione</translation>
    </message>
    <message>
        <source>Parents&apos; hour</source>
        <translation>Ricevimento</translation>
    </message>
    <message>
        <source>Elsewhere</source>
        <translation>Altra sede</translation>
    </message>
    <message>
        <source>Other duty</source>
        <translation>Altro impegno</translation>
    </message>
    <message>
        <source>day off</source>
        <translation>giorno libero</translation>
    </message>
    <message>
        <source>better by %1</source>
        <translation>meglio di %1</translation>
    </message>
    <message>
        <source>worse by %1</source>
        <translation>peggio di %1</translation>
    </message>
    <message>
        <source>no change in cost</source>
        <translation>costo invariato</translation>
    </message>
    <message>
        <source>mends a must, %1</source>
        <translation>sana un vincolo, %1</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) can take the places that they have in that file. Then use Repair, or Start.</source>
        <translation>
            <numerusform>%n lezione può prendere il posto che ha in quel file. Poi usa Ripara o Avvia.</numerusform>
            <numerusform>%n lezioni possono prendere i posti che hanno in quel file. Poi usa Ripara o Avvia.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take them</source>
        <translation>Prendili</translation>
    </message>
    <message>
        <source>Take the timetable of another file</source>
        <translation>Prendi l&apos;orario di un altro file</translation>
    </message>
    <message>
        <source>Orario</source>
        <translation>Orario</translation>
    </message>
    <message>
        <source>Lock all lessons</source>
        <translation>Blocca tutte le lezioni</translation>
    </message>
    <message>
        <source>Unlock all lessons</source>
        <translation>Sblocca tutte le lezioni</translation>
    </message>
    <message>
        <source>Lock or unlock the &amp;time</source>
        <translation>Blocca o sblocca l&apos;&amp;ora</translation>
    </message>
    <message>
        <source>Lock or unlock the &amp;room</source>
        <translation>Blocca o sblocca l&apos;&amp;aula</translation>
    </message>
    <message>
        <source>Move to the tra&amp;y</source>
        <translation>Togli &amp;dall&apos;orario</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>Seleziona &amp;tutto</translation>
    </message>
    <message>
        <source>&amp;Lock all lessons</source>
        <translation>&amp;Blocca tutte le lezioni</translation>
    </message>
    <message>
        <source>&amp;Unlock all lessons</source>
        <translation>&amp;Sblocca tutte le lezioni</translation>
    </message>
    <message>
        <source>Take the timetable of another &amp;file…</source>
        <translation>Prendi l&apos;orario di un altro &amp;file…</translation>
    </message>
    <message>
        <source>Take the timetable of</source>
        <translation>Prendi l&apos;orario di</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Ingrandisci</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>&amp;Riduci</translation>
    </message>
    <message>
        <source>&amp;Normal size</source>
        <translation>Dimensione &amp;normale</translation>
    </message>
    <message>
        <source>a date such as 2026-09-14</source>
        <translation>una data come 2026-09-14</translation>
    </message>
    <message>
        <source>No timetable can keep every must. The run gets as close as it can.</source>
        <translation>Nessun orario può rispettare tutti i vincoli. L&apos;elaborazione ci si avvicina il più possibile.</translation>
    </message>
    <message>
        <source>%1. These cannot all hold:</source>
        <translation>%1. Non possono valere tutte insieme:</translation>
    </message>
    <message>
        <source>The timetable is optimal: some wishes cannot all be met, and no timetable costs less.</source>
        <translation>L&apos;orario è ottimo: alcune preferenze non sono conciliabili, e nessun orario costa meno.</translation>
    </message>
    <message>
        <source>No timetable can cost less than %1.</source>
        <translation>Nessun orario può costare meno di %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n period(s) of lessons</source>
        <translation>
            <numerusform>%n ora di lezione</numerusform>
            <numerusform>%n ore di lezione</numerusform>
        </translation>
    </message>
    <message>
        <source>A lesson of %1 has no possible time</source>
        <translation>Una lezione di %1 non ha nessuna ora possibile</translation>
    </message>
    <message>
        <source>A lesson of %1 has no possible room</source>
        <translation>Una lezione di %1 non ha nessuna aula possibile</translation>
    </message>
    <message>
        <source>None of the rooms for a lesson of %1 is available when it could be held</source>
        <translation>Nessuna delle aule per una lezione di %1 è disponibile quando si potrebbe tenere</translation>
    </message>
    <message>
        <source>None of the teachers qualified for %1 is in when a lesson could be held</source>
        <translation>Nessun docente abilitato per %1 è presente quando si potrebbe tenere una lezione</translation>
    </message>
    <message>
        <source>%1 has %2 and is in for %3</source>
        <comment>Ash, 9 lessons, 8 periods</comment>
        <translation>%1 ha %2 ed è presente per %3</translation>
    </message>
    <message>
        <source>%1 has %2, for which only %3 can be used</source>
        <comment>Ash, 9 lessons, 8 periods</comment>
        <translation>%1 ha %2, per cui si può contare solo su %3</translation>
    </message>
    <message>
        <source>%1 must hold %2, for which only %3 can be used</source>
        <comment>rooms, 5 lessons, 4 periods</comment>
        <translation>In %1 bisogna tenere %2, per cui si può contare solo su %3</translation>
    </message>
    <message>
        <source>%1 must teach %2, for which only %3 can be used</source>
        <comment>teachers, 5 lessons, 4 periods</comment>
        <translation>A %1 tocca insegnare %2, per cui si può contare solo su %3</translation>
    </message>
    <message>
        <source>%1 has %2 under limits on hours or days that allow only %3</source>
        <comment>Ash, 9 lessons, 8 periods</comment>
        <translation>%1 ha %2, con limiti di ore o di giorni che consentono solo %3</translation>
    </message>
    <message>
        <source>%1 has %2 to spread over %3, where at most %4 can go</source>
        <comment>course, 3 lessons, 2 days, 2</comment>
        <translation>%1 ha %2 da distribuire su %3, dove il massimo è %4</translation>
    </message>
    <message>
        <source>%1. These cannot all hold: %2.</source>
        <comment>a cause, its rules and courses</comment>
        <translation>%1. Non possono valere tutte insieme: %2.</translation>
    </message>
    <message>
        <source>; </source>
        <comment>between the rules and courses of a cause</comment>
        <translation>; </translation>
    </message>
    <message>
        <source>Rules that stay broken</source>
        <translation>Regole che restano violate</translation>
    </message>
    <message>
        <source>Teachers, classes and rooms in trouble</source>
        <translation>Docenti, classi e aule in difficoltà</translation>
    </message>
    <message>
        <source>Lessons that are hard to place</source>
        <translation>Lezioni difficili da collocare</translation>
    </message>
    <message numerus="yes">
        <source>in %1 of %n attempt(s)</source>
        <translation>
            <numerusform>in %1 su %n tentativo</numerusform>
            <numerusform>in %1 su %n tentativi</numerusform>
        </translation>
    </message>
    <message>
        <source>No timetable was found, and no proof that none can exist.</source>
        <translation>Non è stato trovato un orario, né la prova che non possa esistere.</translation>
    </message>
    <message>
        <source>A timetable exists that keeps every must.</source>
        <translation>Esiste un orario che rispetta tutti i vincoli.</translation>
    </message>
    <message numerus="yes">
        <source>No timetable can exist, for %n reason(s).</source>
        <translation>
            <numerusform>Nessun orario può esistere, per %n motivo.</numerusform>
            <numerusform>Nessun orario può esistere, per %n motivi.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make it a wish</source>
        <translation>Rendila preferenza</translation>
    </message>
    <message>
        <source>Switch it off</source>
        <translation>Disattivala</translation>
    </message>
    <message>
        <source>Leave out a lesson</source>
        <translation>Escludi una lezione</translation>
    </message>
    <message>
        <source>Free the hour</source>
        <translation>Libera l&apos;ora</translation>
    </message>
    <message>
        <source>Unlock the time</source>
        <translation>Sblocca l&apos;ora</translation>
    </message>
    <message>
        <source>Unlock the room</source>
        <translation>Sblocca l&apos;aula</translation>
    </message>
    <message>
        <source>Do without the room</source>
        <translation>Rinuncia all&apos;aula</translation>
    </message>
    <message>
        <source>the school has none called &quot;%1&quot;</source>
        <translation>nella scuola non c&apos;è &quot;%1&quot;</translation>
    </message>
    <message numerus="yes">
        <source>expected %n value(s), found %1</source>
        <translation>
            <numerusform>atteso %n valore, trovati: %1</numerusform>
            <numerusform>attesi %n valori, trovati: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>the school has no named version to compare</source>
        <translation>la scuola non ha una versione con nome da confrontare</translation>
    </message>
    <message>
        <source>name one of the school&apos;s versions: %1</source>
        <translation>indica una delle versioni della scuola: %1</translation>
    </message>
    <message>
        <source>the timetable would replace these teaching loads; give OUT another name</source>
        <translation>l&apos;orario sostituirebbe questo foglio delle cattedre; dai a OUT un altro nome</translation>
    </message>
    <message>
        <source>expected a first and a last day such as 2026-09-14..2027-06-08, found &quot;%1&quot;</source>
        <translation>attesi un primo e un ultimo giorno come 2026-09-14..2027-06-08, trovato &quot;%1&quot;</translation>
    </message>
    <message>
        <source>expected a start and an end such as 8:00-8:50, found &quot;%1&quot;</source>
        <translation>attesi un inizio e una fine come 8:00-8:50, trovato &quot;%1&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day of the week</source>
        <translation>&quot;%1&quot; non è un giorno della settimana</translation>
    </message>
    <message>
        <source>this applies only when OUT is a .pdf file</source>
        <translation>vale solo se OUT è un file .pdf</translation>
    </message>
    <message>
        <source>; %1 with preset=paper</source>
        <translation>; %1 con preset=paper</translation>
    </message>
    <message>
        <source>Timetabling competition problem</source>
        <translation>Problema di una gara di orari</translation>
    </message>
    <message>
        <source>Timetabling competition solution</source>
        <translation>Soluzione di una gara di orari</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Cartella di lavoro Excel</translation>
    </message>
    <message>
        <source>List of lessons</source>
        <translation>Elenco delle lezioni</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Pagina web</translation>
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
            <numerusform>Tralasciata: %n lezione in giorni che il periodo non ha, o ha solo come vacanze.</numerusform>
            <numerusform>Tralasciate: %n lezioni in giorni che il periodo non ha, o ha solo come vacanze.</numerusform>
        </translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Orario</translation>
    </message>
    <message>
        <source>the first and the last day of term</source>
        <translation>il primo e l&apos;ultimo giorno di lezione</translation>
    </message>
    <message>
        <source>a term that ends after it starts, and within five years</source>
        <translation>un periodo che finisca dopo il suo inizio, ed entro cinque anni</translation>
    </message>
    <message>
        <source>an end to the holiday of %1 that is not before its start</source>
        <translation>una fine della vacanza del %1 che non preceda il suo inizio</translation>
    </message>
    <message>
        <source>the school&apos;s time zone</source>
        <translation>il fuso orario della scuola</translation>
    </message>
    <message>
        <source>a time zone such as Europe/Rome, in place of &quot;%1&quot;</source>
        <translation>un fuso orario come Europe/Rome, al posto di &quot;%1&quot;</translation>
    </message>
    <message>
        <source>a week of at most seven days, since its events repeat weekly</source>
        <translation>una settimana di al massimo sette giorni, perché i suoi eventi si ripetono ogni settimana</translation>
    </message>
    <message>
        <source>the day of the week for %1</source>
        <translation>il giorno della settimana per %1</translation>
    </message>
    <message>
        <source>different days of the week for %1</source>
        <translation>giorni della settimana diversi per %1</translation>
    </message>
    <message>
        <source>the start and end times of these periods: %1</source>
        <translation>l&apos;inizio e la fine di queste ore: %1</translation>
    </message>
    <message>
        <source>times that run forwards, by the 24-hour clock, for these periods: %1</source>
        <translation>orari crescenti, nel formato a 24 ore, per queste ore: %1</translation>
    </message>
    <message>
        <source>the teachers, classes or rooms that it is for</source>
        <translation>i docenti, le classi o le aule a cui è destinato</translation>
    </message>
    <message>
        <source>A calendar needs:</source>
        <translation>Un calendario richiede:</translation>
    </message>
    <message>
        <source>the choice includes no teacher, class or room</source>
        <translation>la scelta non comprende docenti, classi né aule</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n lesson(s) without a place in the timetable.</source>
        <translation>
            <numerusform>Tralasciata: %n lezione senza posto nell&apos;orario.</numerusform>
            <numerusform>Tralasciate: %n lezioni senza posto nell&apos;orario.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n lesson(s) without a teacher, class or room.</source>
        <translation>
            <numerusform>Tralasciata: %n lezione senza docente, classe né aula.</numerusform>
            <numerusform>Tralasciate: %n lezioni senza docente, classe né aula.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) not yet placed: %1</source>
        <translation>
            <numerusform>%n lezione ancora da collocare: %1</numerusform>
            <numerusform>%n lezioni ancora da collocare: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Names that begin with = + - or @ have an apostrophe put before them, so that a spreadsheet does not take them for formulas.</source>
        <translation>Ai nomi che iniziano con = + - o @ è anteposto un apostrofo, perché un foglio di calcolo non li prenda per formule.</translation>
    </message>
    <message>
        <source>Some lessons are not yet placed.</source>
        <translation>Alcune lezioni sono ancora da collocare.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Modifiche</translation>
    </message>
    <message>
        <source>From “%1” to “%2”</source>
        <translation>Da «%1» a «%2»</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) changed</source>
        <translation>
            <numerusform>%n lezione modificata</numerusform>
            <numerusform>%n lezioni modificate</numerusform>
        </translation>
    </message>
    <message>
        <source>Before</source>
        <comment>a lesson&apos;s old place</comment>
        <translation>Prima</translation>
    </message>
    <message>
        <source>After</source>
        <comment>a lesson&apos;s new place</comment>
        <translation>Dopo</translation>
    </message>
    <message>
        <source>The current timetable</source>
        <translation>L&apos;orario corrente</translation>
    </message>
    <message>
        <source>The earlier timetable</source>
        <translation>L&apos;orario precedente</translation>
    </message>
    <message>
        <source>Index</source>
        <comment>of a web page</comment>
        <translation>Indice</translation>
    </message>
    <message>
        <source>the workbook cannot be made (%1)</source>
        <translation>impossibile creare la cartella di lavoro (%1)</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Quadro generale</translation>
    </message>
    <message>
        <source>a .sln file holds only a week of 5 days with 9 periods, and lessons of one period in one room, as a .tim file has them</source>
        <translation>un file .sln contiene solo una settimana di 5 giorni con 9 ore, e lezioni di un&apos;ora in una sola aula, come in un file .tim</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) would break a must or have no room, and went in as unplaced.</source>
        <translation>
            <numerusform>%n lezione violerebbe un vincolo o non avrebbe un&apos;aula, ed è scritta come non collocata.</numerusform>
            <numerusform>%n lezioni violerebbero un vincolo o non avrebbero un&apos;aula, e sono scritte come non collocate.</numerusform>
        </translation>
    </message>
    <message>
        <source>the file ends too early, in %1</source>
        <translation>il file finisce troppo presto, leggendo %1</translation>
    </message>
    <message>
        <source>in %1, expected a whole number from %2 to %3, found &quot;%4&quot;</source>
        <translation>leggendo %1, atteso un numero intero da %2 a %3, trovato &quot;%4&quot;</translation>
    </message>
    <message>
        <source>there are more numbers than the counts in the first line allow for</source>
        <translation>ci sono più numeri di quanti ne prevedono i conteggi della prima riga</translation>
    </message>
    <message>
        <source>the counts of events, rooms, features and students</source>
        <translation>il numero di eventi, aule, dotazioni e studenti</translation>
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
        <translation>Dotazione %1</translation>
    </message>
    <message>
        <source>Student %1</source>
        <translation>Studente %1</translation>
    </message>
    <message>
        <source>the sizes of the rooms</source>
        <translation>le capienze delle aule</translation>
    </message>
    <message>
        <source>the table of who attends what</source>
        <translation>la tabella delle frequenze</translation>
    </message>
    <message>
        <source>the features of the rooms</source>
        <translation>le dotazioni delle aule</translation>
    </message>
    <message>
        <source>the features that events need</source>
        <translation>le dotazioni richieste dagli eventi</translation>
    </message>
    <message>
        <source>the times allowed for each event</source>
        <translation>le ore ammesse per ogni evento</translation>
    </message>
    <message>
        <source>the order of the events</source>
        <translation>l&apos;ordine degli eventi</translation>
    </message>
    <message>
        <source>event %1 is to come before itself</source>
        <translation>l&apos;evento %1 dovrebbe precedere sé stesso</translation>
    </message>
    <message>
        <source>the school has no teacher, class or room</source>
        <translation>la scuola non ha docenti, classi né aule</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Pagina %1 di %2</translation>
    </message>
    <message>
        <source>the PDF cannot be made</source>
        <translation>impossibile creare il PDF</translation>
    </message>
    <message>
        <source>Broken musts</source>
        <translation>Vincoli violati</translation>
    </message>
    <message>
        <source>Cost of unmet wishes</source>
        <translation>Costo delle preferenze</translation>
    </message>
    <message>
        <source>Diversity of the population</source>
        <translation>Diversità della popolazione</translation>
    </message>
    <message>
        <source>Pairs that never share a period</source>
        <translation>Coppie mai nella stessa ora</translation>
    </message>
    <message>
        <source>Repair after recombination</source>
        <translation>Riparazione dopo la ricombinazione</translation>
    </message>
    <message>
        <source>Change the paper or ink</source>
        <translation>Cambia la carta o l&apos;inchiostro</translation>
    </message>
    <message>
        <source>Set up the calendars</source>
        <translation>Imposta i calendari</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Stam&amp;pa…</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Stampa</translation>
    </message>
    <message>
        <source>Export the &amp;timetable</source>
        <translation>Espor&amp;ta l&apos;orario</translation>
    </message>
    <message>
        <source>&amp;PDF…</source>
        <translation>&amp;PDF…</translation>
    </message>
    <message>
        <source>&amp;Excel workbook…</source>
        <translation>Cartella di lavoro &amp;Excel…</translation>
    </message>
    <message>
        <source>&amp;List of lessons (CSV)…</source>
        <translation>Elenco delle &amp;lezioni (CSV)…</translation>
    </message>
    <message>
        <source>&amp;Web page…</source>
        <translation>Pagina &amp;web…</translation>
    </message>
    <message>
        <source>&amp;Calendars…</source>
        <translation>&amp;Calendari…</translation>
    </message>
    <message>
        <source>In %1, %2 must have %3 of lessons, but %4 can teach only %5 then</source>
        <comment>times, classes, 3 periods, teachers, 2</comment>
        <translation>%1: per %2 servono %3 di lezione, ma con %4 in quelle ore si arriva solo a %5</translation>
    </message>
    <message>
        <source>In %1, %2 must teach for %3, but %4 can take only %5 then</source>
        <comment>times, teachers, 3 periods, classes, 2</comment>
        <translation>%1: a %2 tocca insegnare %3, ma con %4 in quelle ore si arriva solo a %5</translation>
    </message>
    <message>
        <source>In %1, %2 must have %3 of lessons, but %4 can hold only %5 then</source>
        <comment>times, people, 3 periods, rooms, 2</comment>
        <translation>%1: per %2 servono %3 di lezione, ma in %4 in quelle ore c&apos;è posto solo per %5</translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n aula</numerusform>
            <numerusform>%n aule</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n classe</numerusform>
            <numerusform>%n classi</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n docente</numerusform>
            <numerusform>%n docenti</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has %2</source>
        <comment>course, 3 lessons</comment>
        <translation>%1 ha %2</translation>
    </message>
    <message>
        <source>%1 has %2, of %3 in all</source>
        <comment>course, 3 lessons, 4 periods</comment>
        <translation>%1 ha %2, per un totale di %3</translation>
    </message>
    <message>
        <source>A lesson of %1 is locked in %2</source>
        <comment>course, room</comment>
        <translation>Una lezione di %1 è bloccata in %2</translation>
    </message>
    <message>
        <source>A lesson of %1 is locked without a room</source>
        <translation>Una lezione di %1 è bloccata senza aula</translation>
    </message>
    <message>
        <source>%1 needs features that none of its rooms has</source>
        <translation>%1 richiede dotazioni che nessuna delle sue aule ha</translation>
    </message>
    <message>
        <source>%1 needs %2</source>
        <comment>course, room</comment>
        <translation>%1 richiede %2</translation>
    </message>
    <message>
        <source>%1 needs one of %2</source>
        <comment>course, rooms</comment>
        <translation>%1 richiede un&apos;aula tra %2</translation>
    </message>
    <message numerus="yes">
        <source>%n more rule(s) and course(s)</source>
        <translation>
            <numerusform>Un&apos;altra regola o insegnamento</numerusform>
            <numerusform>Altri %n tra regole e insegnamenti</numerusform>
        </translation>
    </message>
    <message>
        <source>A lesson of %1 has its fixed hour on %2</source>
        <translation>Una lezione di %1 ha come ora fissa %2</translation>
    </message>
    <message>
        <source>A lesson of %1 is locked on %2</source>
        <comment>course, time</comment>
        <translation>Una lezione di %1 è bloccata su %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 needs a room with seats for %n student(s)</source>
        <translation>
            <numerusform>%1 richiede un&apos;aula con posto per %n studente</numerusform>
            <numerusform>%1 richiede un&apos;aula con posto per %n studenti</numerusform>
        </translation>
    </message>
    <message>
        <source>No lesson is held in a break</source>
        <translation>Nessuna lezione si tiene in una pausa</translation>
    </message>
    <message>
        <source>Some rules and courses exclude each other</source>
        <translation>Alcune regole e alcuni insegnamenti sono incompatibili</translation>
    </message>
    <message>
        <source>The rules and courses of %1 exclude each other</source>
        <translation>Le regole e gli insegnamenti di %1 sono incompatibili</translation>
    </message>
    <message>
        <source>the file holds more than %1 values</source>
        <translation>il file contiene più di %1 valori</translation>
    </message>
    <message>
        <source>the JSON is nested too deeply</source>
        <translation>il JSON ha troppi livelli annidati</translation>
    </message>
    <message>
        <source>the school has too many teachers, rooms and groups of students (%1) for a week of this length</source>
        <translation>la scuola ha troppi docenti, aule e gruppi di studenti (%1) per una settimana così lunga</translation>
    </message>
    <message>
        <source>a file name is empty</source>
        <translation>un nome di file è vuoto</translation>
    </message>
    <message>
        <source>the report cannot be written to standard output</source>
        <translation>impossibile scrivere il rapporto sullo standard output</translation>
    </message>
    <message>
        <source>internal error: %1</source>
        <translation>errore interno: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) not placed, of %1</source>
        <comment>their courses</comment>
        <translation>
            <numerusform>%n lezione non collocata, di %1</numerusform>
            <numerusform>%n lezioni non collocate, di %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The term&apos;s dates and holidays are left out.</source>
        <translation>Le date dell&apos;anno scolastico e le vacanze sono omesse.</translation>
    </message>
    <message>
        <source>%1; Orario reads %2, and writes %3</source>
        <translation>%1; Orario legge %2 e scrive %3</translation>
    </message>
    <message>
        <source>unknown kind of file</source>
        <translation>tipo di file sconosciuto</translation>
    </message>
    <message>
        <source>this kind of file cannot be written</source>
        <translation>questo tipo di file non può essere scritto</translation>
    </message>
    <message>
        <source>this kind of file cannot be opened</source>
        <translation>questo tipo di file non può essere aperto</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a date, which the spreadsheet may have made from a name such as 1-2</source>
        <translation>&quot;%1&quot; è una data, che il foglio di calcolo può aver ricavato da un nome come 1-2</translation>
    </message>
    <message>
        <source>with class &quot;%1&quot; the classes share their parts in too many ways</source>
        <translation>con la classe &quot;%1&quot; le classi condividono i loro gruppi in troppi modi</translation>
    </message>
    <message>
        <source>Left out for having no lessons: %1.</source>
        <translation>Omessi perché senza lezioni: %1.</translation>
    </message>
    <message>
        <source>the school has too many rules about separate sets of lessons for a week of this length</source>
        <translation>la scuola ha troppe regole su insiemi distinti di lezioni per una settimana di questa lunghezza</translation>
    </message>
    <message>
        <source>There is nothing to repair: no must is broken.</source>
        <translation>Non c&apos;è nulla da riparare: nessun vincolo è violato.</translation>
    </message>
    <message numerus="yes">
        <source>Moving the %n lesson(s) shown mends every must.</source>
        <translation>
            <numerusform>Spostare la lezione mostrata sana ogni vincolo.</numerusform>
            <numerusform>Spostare le %n lezioni mostrate sana ogni vincolo.</numerusform>
        </translation>
    </message>
    <message>
        <source>The cost of unmet wishes goes from %1 to %2.</source>
        <translation>Il costo delle preferenze non soddisfatte passa da %1 a %2.</translation>
    </message>
    <message>
        <source>Before the repair of %1</source>
        <comment>date and time</comment>
        <translation>Prima della riparazione del %1</translation>
    </message>
    <message>
        <source>The old timetable is kept under Versions. Print › List of changes shows what moved.</source>
        <translation>Il vecchio orario è conservato in Versioni. Stampa › Elenco delle modifiche mostra cosa è stato spostato.</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Accetta</translation>
    </message>
    <message>
        <source>Repair</source>
        <comment>what Undo takes back</comment>
        <translation>Riparazione</translation>
    </message>
    <message>
        <source>The Timetable page shows moves that you have not accepted. Accept them first?</source>
        <translation>La pagina Orario mostra spostamenti non ancora accettati. Accettarli prima?</translation>
    </message>
    <message>
        <source>%1 already exists. Replace it?</source>
        <translation>%1 esiste già. Sostituirlo?</translation>
    </message>
    <message>
        <source>there is no solver &quot;%1&quot;; choose one of %2</source>
        <translation>il metodo &quot;%1&quot; non esiste; scegli tra %2</translation>
    </message>
    <message>
        <source>expected default or paper, found &quot;%1&quot;</source>
        <translation>atteso default o paper, trovato &quot;%1&quot;</translation>
    </message>
    <message>
        <source>solver %1 follows no paper</source>
        <translation>il metodo %1 non segue alcun articolo</translation>
    </message>
    <message>
        <source>expected one of %1, found &quot;%2&quot;</source>
        <translation>atteso uno tra %1, trovato &quot;%2&quot;</translation>
    </message>
    <message>
        <source>%1 (a wish, but its limit for a day and its adjacency are musts)</source>
        <translation>%1 (è una preferenza, ma il limite giornaliero e la consecutività sono vincoli)</translation>
    </message>
    <message>
        <source>this is XML, not an Orario school; if it is a FET file, its name must end in .fet</source>
        <translation>questo è XML, non una scuola di Orario; se è un file FET, il nome deve finire in .fet</translation>
    </message>
    <message>
        <source>this is not an Orario school</source>
        <translation>questa non è una scuola di Orario</translation>
    </message>
    <message>
        <source>the file is damaged (%1)</source>
        <translation>il file è danneggiato (%1)</translation>
    </message>
    <message>
        <source>one of teachers, classes, rooms, courses, lessons and filter</source>
        <translation>uno tra teachers, classes, rooms, courses, lessons e filter</translation>
    </message>
    <message>
        <source>with class &quot;%1&quot; the school has more than %2 combinations of groups</source>
        <translation>con la classe &quot;%1&quot; la scuola supera le %2 combinazioni di gruppi</translation>
    </message>
    <message>
        <source>the week must have 1 to %1 days</source>
        <translation>la settimana deve avere da 1 a %1 giorni</translation>
    </message>
    <message>
        <source>a day must have 1 to %1 periods</source>
        <translation>un giorno deve avere da 1 a %1 ore</translation>
    </message>
    <message>
        <source>this applies only to a new school, and so not with --into</source>
        <translation>vale solo per una nuova scuola, quindi non con --into</translation>
    </message>
    <message>
        <source>this applies only when IN is a spreadsheet</source>
        <translation>vale solo se IN è un foglio di calcolo</translation>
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
  orario-cli solve IN [-o OUT] [OPZIONE]...  elabora un orario e lo scrive in OUT
  orario-cli check IN [--json]               costo e violazioni dell&apos;orario in IN
  orario-cli explain IN [--json]             perché nessun orario può esistere
  orario-cli convert IN OUT [--json]         scrive IN nel formato di OUT
  orario-cli solvers [--json]                i metodi e i loro parametri

Opzioni di solve:
  --solver NOME    auto (predefinito), ga, ma, ts, o un altro di orario-cli solvers
  --time SECONDI   limite di tempo; 60 se manca --steps
  --steps N        limite ai passi di ogni thread
  --target COSTO   si ferma a un orario valido le cui preferenze costano al massimo COSTO
  --seed N         con --threads 1 e --steps, un seme dà sempre lo stesso risultato
  --threads N      se manca, uno per ogni core
  --set NOME=VAL   un parametro del metodo; ripetibile
  --set preset=paper  il metodo e le impostazioni come sono stati pubblicati
  --repair         ripara l&apos;orario in IN, spostando meno lezioni possibile
  --repair-longer  lo stesso, cercando meno spostamenti fino al limite di tempo
  --json           stampa un oggetto JSON

Opzioni per un foglio delle cattedre come IN:
  --sheet NOME     il foglio di una cartella di lavoro, per nome o numero
  --columns LISTA  per esempio class=A,subject=B,teacher=Docente,hours=4
  --encoding NOME  la codifica di un file CSV, come windows-1252
  --into SCUOLA    aggiunge a una copia di questa scuola anziché a una nuova
  --days N         i giorni della settimana di una nuova scuola
  --periods N      le sue ore al giorno; se manca, il minimo sufficiente

</translation>
    </message>
    <message>
        <source>Formats follow the extension: .orario, .fet, .csv or .xlsx.
For IN also .xls, .ods or .tsv; for OUT also .pdf, .html or .ics.
A competition problem is read from .tim, and its timetable written to .sln.
Exit status: 0 done and feasible, 1 not feasible or impossible, 2 bad input or usage.</source>
        <translation>I formati seguono l&apos;estensione: .orario, .fet, .csv o .xlsx.
Per IN anche .xls, .ods o .tsv; per OUT anche .pdf, .html o .ics.
Un problema di gara si legge da .tim, e il suo orario si scrive in .sln.
Stato di uscita: 0 fatto e valido, 1 non valido o impossibile, 2 dati o uso errati.</translation>
    </message>
    <message>
        <source>No timetable was found that keeps every must. Allow more time, or run orario-cli explain to look for the cause.</source>
        <translation>Non è stato trovato un orario che rispetti tutti i vincoli. Concedi più tempo, o esegui orario-cli explain per cercare la causa.</translation>
    </message>
    <message>
        <source>%1 [remedy: %2]</source>
        <comment>a rule or course, what can be done about it</comment>
        <translation>%1 [rimedio: %2]</translation>
    </message>
    <message>
        <source>the loads can only be written to an .xlsx file</source>
        <translation>le cattedre si possono scrivere solo in un file .xlsx</translation>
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
        <translation>Opzioni per OUT, al posto di quelle memorizzate nella scuola:
  --for LISTA              tutti i docenti, le classi o le aule, come teachers,classes
  --teacher NOME           uno solo; anche --class e --room; ripetibile
  --layout NOME            di un PDF: weeks (predefinito), wall o changes
  --layout loads           di una cartella di lavoro: gli insegnamenti, da correggere e reimportare
  --since VERSIONE         le modifiche da questa versione a quella corrente, o a --until VERSIONE
  --paper NOME             a4, a3 o letter
  --ink NOME               colour o grey
  --period-times LISTA     come 8:00-8:50,9:00-9:50
  --term PRIMO..ULTIMO     di un calendario, come 2026-09-14..2027-06-08
  --holiday PRIMO..ULTIMO  o un solo giorno; ripetibile
  --time-zone NOME         come Europe/Rome
  --weekdays LISTA         come mon,tue,wed, se i nomi dei giorni non bastano
</translation>
    </message>
    <message numerus="yes">
        <source>%n faulty rule(s) not applied</source>
        <translation>
            <numerusform>%n regola errata non applicata</numerusform>
            <numerusform>%n regole errate non applicate</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) will no longer have a place in the kept version “%1”.</source>
        <translation>
            <numerusform>%n lezione non avrà più posto nella versione conservata «%1».</numerusform>
            <numerusform>%n lezioni non avranno più posto nella versione conservata «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot teach both at once</source>
        <translation>%1 non può tenerle entrambe insieme</translation>
    </message>
    <message>
        <source>%1 cannot teach two lessons at once</source>
        <translation>%1 non può tenere due lezioni insieme</translation>
    </message>
    <message>
        <source>%1 can each teach only one lesson at a time</source>
        <translation>%1 possono tenere solo una lezione alla volta ciascuno</translation>
    </message>
    <message>
        <source>%1 cannot attend both at once</source>
        <translation>%1 non può seguirle entrambe insieme</translation>
    </message>
    <message>
        <source>%1 cannot attend two lessons at once</source>
        <translation>%1 non può seguire due lezioni insieme</translation>
    </message>
    <message>
        <source>%1 can each attend only one lesson at a time</source>
        <translation>%1 possono seguire solo una lezione alla volta ciascuna</translation>
    </message>
    <message>
        <source>%1 cannot hold both at once</source>
        <translation>%1 non può ospitarle entrambe insieme</translation>
    </message>
    <message>
        <source>%1 cannot hold two lessons at once</source>
        <translation>%1 non può ospitare due lezioni insieme</translation>
    </message>
    <message>
        <source>%1 can each hold only one lesson at a time</source>
        <translation>%1 possono ospitare solo una lezione alla volta ciascuna</translation>
    </message>
    <message>
        <source>a student who is in %1 and in %2</source>
        <comment>two groups</comment>
        <translation>uno studente che è in %1 e in %2</translation>
    </message>
    <message>
        <source>%1, and %2</source>
        <comment>two clauses</comment>
        <translation>%1, e %2</translation>
    </message>
    <message>
        <source>Some lessons of %1 would have to overlap</source>
        <translation>Alcune lezioni di %1 dovrebbero sovrapporsi</translation>
    </message>
    <message>
        <source>Two lessons of %1 would have to overlap</source>
        <translation>Due lezioni di %1 dovrebbero sovrapporsi</translation>
    </message>
    <message>
        <source>A lesson of %1 and one of %2 would have to overlap</source>
        <translation>Una lezione di %1 e una di %2 dovrebbero sovrapporsi</translation>
    </message>
    <message>
        <source>%1, but %2</source>
        <comment>lessons would have to overlap, Ash cannot teach both at once</comment>
        <translation>%1, ma %2</translation>
    </message>
    <message>
        <source>%1, given that no teacher, class or room can have two lessons at once</source>
        <translation>%1, dato che nessun docente, classe o aula può avere due lezioni insieme</translation>
    </message>
    <message>
        <source>%1, since %2</source>
        <comment>rules exclude each other, Ash cannot teach two lessons at once</comment>
        <translation>%1, perché %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>two sentences</comment>
        <translation>%1. %2</translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) ask for nothing. The Rules page marks them.</source>
        <translation>
            <numerusform>%n regola non chiede nulla. È segnalata nella pagina Regole.</numerusform>
            <numerusform>%n regole non chiedono nulla. Sono segnalate nella pagina Regole.</numerusform>
        </translation>
    </message>
    <message>
        <source>this is not a spreadsheet</source>
        <translation>questo non è un foglio di calcolo</translation>
    </message>
    <message>
        <source>this is another kind of file (%1); its name must end in .%2</source>
        <translation>questo è un altro tipo di file (%1); il nome deve finire in .%2</translation>
    </message>
    <message>
        <source>the content is none of these: %1</source>
        <translation>il contenuto non è nessuno di questi: %1</translation>
    </message>
    <message>
        <source>%1; a whole copy is in %2</source>
        <translation>%1; una copia completa è in %2</translation>
    </message>
    <message>
        <source>FET takes one home room rule for each teacher or class, so several are joined: %1.</source>
        <translation>FET ammette una sola regola di aula propria per docente o classe, quindi più regole sono state unite: %1.</translation>
    </message>
    <message>
        <source>FET takes one home room rule for each teacher or class, so this one is left out: %1.</source>
        <translation>FET ammette una sola regola di aula propria per docente o classe, quindi questa è omessa: %1.</translation>
    </message>
    <message>
        <source>FET refuses a home room that is too small for a lesson or excludes another. This one is written only for lessons that have no other room: %1.</source>
        <translation>FET rifiuta un&apos;aula propria troppo piccola per una lezione o incompatibile con un&apos;altra. Questa è scritta solo per le lezioni che non hanno altra aula: %1.</translation>
    </message>
    <message>
        <source>FET refuses a wish for rooms that are too small, so this one is left out: %1.</source>
        <translation>FET rifiuta una preferenza per aule troppo piccole, quindi questa è omessa: %1.</translation>
    </message>
    <message>
        <source>%1, filler %2</source>
        <translation>%1, fittizia %2</translation>
    </message>
    <message>
        <source>FET needs two sets of rooms in &quot;%1&quot;, so it has a second set of made-up rooms.</source>
        <translation>FET richiede due insiemi di aule in &quot;%1&quot;, quindi ne è aggiunto un secondo di aule fittizie.</translation>
    </message>
    <message>
        <source>FET takes no number above %1 in this rule, so that number is written: %2.</source>
        <translation>In questa regola FET non ammette numeri oltre %1, quindi è scritto questo valore: %2.</translation>
    </message>
    <message>
        <source>FET refuses this rule, which every timetable meets, so it is left out: %1.</source>
        <translation>FET rifiuta questa regola, che ogni orario rispetta, quindi è omessa: %1.</translation>
    </message>
    <message>
        <source>FET takes only two such limits for one person, so this one is left out: %1.</source>
        <translation>FET ammette solo due limiti di questo tipo per persona, quindi questo è omesso: %1.</translation>
    </message>
    <message>
        <source>FET refuses this rule where a lesson has both tags, so it is left out: %1.</source>
        <translation>FET rifiuta questa regola se una lezione ha entrambe le etichette, quindi è omessa: %1.</translation>
    </message>
    <message>
        <source>FET refuses this wish where some day needs three of the lessons, so it is left out: %1.</source>
        <translation>FET rifiuta questa preferenza se tre delle lezioni devono cadere nello stesso giorno, quindi è omessa: %1.</translation>
    </message>
    <message>
        <source>&amp;Export to FET…</source>
        <translation>Esporta per &amp;FET…</translation>
    </message>
    <message>
        <source>The text after the end of the XML was left out.</source>
        <translation>Il testo dopo la fine dell&apos;XML è stato omesso.</translation>
    </message>
    <message>
        <source>The rule “%1” is left out: %2.</source>
        <translation>La regola «%1» è omessa: %2.</translation>
    </message>
    <message>
        <source>Where a list names the same item twice, it is written once.</source>
        <translation>Se un elenco cita due volte la stessa voce, questa è scritta una volta sola.</translation>
    </message>
    <message>
        <source>%1 (line %2)</source>
        <translation>%1 (riga %2)</translation>
    </message>
    <message>
        <source>Values that are not as they should be: %1.</source>
        <translation>Valori non corretti: %1.</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot; was read as %3</source>
        <translation>%1 &quot;%2&quot; è stato letto come %3</translation>
    </message>
    <message>
        <source>Constraints without a weight were read as wishes of weight 0: %1.</source>
        <translation>I vincoli senza peso sono stati letti come preferenze di peso 0: %1.</translation>
    </message>
    <message>
        <source>; </source>
        <comment>between the cases in a report</comment>
        <translation>; </translation>
    </message>
    <message>
        <source>The file has no %1, so FET&apos;s usual ones are used, from %2 to %3.</source>
        <translation>Nel file manca %1, quindi valgono i valori consueti di FET, da %2 a %3.</translation>
    </message>
    <message>
        <source>%1 is now %2</source>
        <translation>%1 ora è %2</translation>
    </message>
    <message>
        <source>Some activities have another id here: %1.</source>
        <translation>Alcune attività qui hanno un altro id: %1.</translation>
    </message>
    <message>
        <source>it has no %1</source>
        <translation>manca %1</translation>
    </message>
    <message>
        <source>its %1 is below 0</source>
        <translation>il suo %1 è minore di 0</translation>
    </message>
    <message>
        <source>none of its rooms exists</source>
        <translation>nessuna delle sue aule esiste</translation>
    </message>
    <message>
        <source>its interval does not end after it starts</source>
        <translation>il suo intervallo non finisce dopo l&apos;inizio</translation>
    </message>
    <message>
        <source>Constraints that apply to nothing were left out: %1.</source>
        <translation>I vincoli che non si applicano a nulla sono stati omessi: %1.</translation>
    </message>
    <message>
        <source>%1, since %2</source>
        <translation>%1, perché %2</translation>
    </message>
    <message>
        <source>none of its activities exists</source>
        <translation>nessuna delle sue attività esiste</translation>
    </message>
    <message>
        <source>there is no component number 0</source>
        <translation>la componente numero 0 non esiste</translation>
    </message>
    <message>
        <source>Listed twice, and skipped the second time: %1.</source>
        <translation>Voci elencate due volte, e saltate la seconda: %1.</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot;</source>
        <translation>%1 &quot;%2&quot;</translation>
    </message>
    <message>
        <source>Left out for having no name: %1.</source>
        <translation>Omessi perché senza nome: %1.</translation>
    </message>
    <message>
        <source>References to things that do not exist were left out: %1.</source>
        <translation>I riferimenti a elementi inesistenti sono stati omessi: %1.</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>Senza nome</translation>
    </message>
    <message>
        <source>A name that is empty or has control characters is written as &quot;%1&quot;.</source>
        <translation>Un nome vuoto o con caratteri di controllo è scritto come &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The times that are listed for a teacher</source>
        <translation>Le ore elencate per un docente</translation>
    </message>
    <message>
        <source>A teacher&apos;s times that are marked &quot;%1&quot;</source>
        <translation>Le ore di un docente segnate con &quot;%1&quot;</translation>
    </message>
    <message>
        <source>they cannot teach then</source>
        <translation>in quelle ore non può insegnare</translation>
    </message>
    <message>
        <source>they can teach only then</source>
        <translation>può insegnare solo in quelle ore</translation>
    </message>
    <message>
        <source>they would rather not teach then</source>
        <translation>in quelle ore preferisce non insegnare</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>non usate</translation>
    </message>
    <message>
        <source>there is no teacher</source>
        <translation>manca il docente</translation>
    </message>
    <message>
        <source>The teachers&apos; availability names times that the week does not have: %1.</source>
        <translation>La disponibilità dei docenti cita ore che la settimana non ha: %1.</translation>
    </message>
    <message>
        <source>The teachers&apos; availability names teachers who have no course, perhaps spelled differently: %1.</source>
        <translation>La disponibilità dei docenti cita docenti senza insegnamenti, forse scritti in altro modo: %1.</translation>
    </message>
    <message>
        <source>Part %1 of each cell, such as &quot;%2&quot;</source>
        <translation>Parte %1 di ogni cella, come &quot;%2&quot;</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>Nuovo: %1</translation>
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
        <translation>nessuna</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) of the school are not in the sheet</source>
        <translation>
            <numerusform>%n insegnamento della scuola non è nel foglio</numerusform>
            <numerusform>%n insegnamenti della scuola non sono nel foglio</numerusform>
        </translation>
    </message>
    <message>
        <source>they are kept</source>
        <translation>da conservare</translation>
    </message>
    <message>
        <source>they are deleted</source>
        <translation>da eliminare</translation>
    </message>
    <message>
        <source>Deleted: %1</source>
        <translation>Eliminato: %1</translation>
    </message>
    <message>
        <source>Not in the sheet, and kept: %1</source>
        <translation>Assente dal foglio, e conservato: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with something in them are hidden, the first being row %1</source>
        <translation>
            <numerusform>%n riga non vuota è nascosta: la riga %1</numerusform>
            <numerusform>%n righe non vuote sono nascoste, a partire dalla riga %1</numerusform>
        </translation>
    </message>
    <message>
        <source>they are left out</source>
        <translation>da saltare</translation>
    </message>
    <message>
        <source>they are read</source>
        <translation>da leggere</translation>
    </message>
    <message>
        <source>The name of each sheet, or the title of each table</source>
        <translation>Il nome di ogni foglio, o il titolo di ogni tabella</translation>
    </message>
    <message>
        <source>Some names look like whole years, such as &quot;%1&quot; for %2</source>
        <translation>Alcuni nomi sembrano interi anni di corso, come &quot;%1&quot; per %2</translation>
    </message>
    <message>
        <source>they stand for all classes of the year</source>
        <translation>indicano tutte le classi dell&apos;anno</translation>
    </message>
    <message>
        <source>they are classes of their own</source>
        <translation>sono classi a sé</translation>
    </message>
    <message>
        <source>Some names begin with that of a class, such as &quot;%1&quot;</source>
        <translation>Alcuni nomi iniziano con quello di una classe, come &quot;%1&quot;</translation>
    </message>
    <message>
        <source>they are groups of that class</source>
        <translation>sono gruppi di quella classe</translation>
    </message>
    <message>
        <source>%1 were taken to have no student in common, so their lessons may be at the same time.</source>
        <translation>Si è supposto che %1 non abbiano studenti in comune, quindi le loro lezioni possono essere contemporanee.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be ROLE=COLUMN, where ROLE is one of %2</source>
        <translation>&quot;%1&quot; deve essere RUOLO=COLONNA, dove RUOLO è uno tra %2</translation>
    </message>
    <message>
        <source>Teaching loads</source>
        <translation>Cattedre</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) have names that would be read otherwise in a new school, such as one with a + in it. Import the sheet into this school to keep them.</source>
        <translation>
            <numerusform>%n insegnamento ha nomi che in una nuova scuola sarebbero letti diversamente, per esempio perché contengono un +. Per conservarli, importa il foglio in questa scuola.</numerusform>
            <numerusform>%n insegnamenti hanno nomi che in una nuova scuola sarebbero letti diversamente, per esempio perché contengono un +. Per conservarli, importa il foglio in questa scuola.</numerusform>
        </translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>Indisponibilità</translation>
    </message>
    <message>
        <source>How to fill this in</source>
        <translation>Come compilare</translation>
    </message>
    <message>
        <source>On the first sheet, write a row for each course. Only the class, the subject, the teacher and the hours are needed.</source>
        <translation>Nel primo foglio scrivi una riga per ogni insegnamento. Bastano la classe, la materia, il docente e le ore.</translation>
    </message>
    <message>
        <source>Hours: 4 is four single lessons, 2+1+1 is a double and two singles, and 1x2 is one double.</source>
        <translation>Ore: 4 sono quattro ore singole, 2+1+1 è un&apos;ora doppia e due singole, e 1x2 è una sola ora doppia.</translation>
    </message>
    <message>
        <source>Classes that are taught together, or teachers who teach together, are joined by a plus sign: 1A+1B.</source>
        <translation>Le classi che fanno lezione insieme, o i docenti in compresenza, si uniscono con un segno più: 1A+1B.</translation>
    </message>
    <message>
        <source>Group: the part of the class that takes the course, such as French. Leave it empty for the whole class.</source>
        <translation>Gruppo: la parte della classe che segue l&apos;insegnamento, per esempio Francese. Lascia vuoto per l&apos;intera classe.</translation>
    </message>
    <message>
        <source>Block: give the same name, such as Languages 7, to courses that run side by side.</source>
        <translation>Blocco: dai lo stesso nome, per esempio Lingue 2, agli insegnamenti che si svolgono in parallelo.</translation>
    </message>
    <message>
        <source>Room: where the course must be. Home room: where the class has its other lessons.</source>
        <translation>Aula: dove deve svolgersi l&apos;insegnamento. Aula propria: dove la classe fa le altre lezioni.</translation>
    </message>
    <message>
        <source>On the second sheet, list when teachers cannot teach: a day alone, or a day and periods such as 1-3.</source>
        <translation>Nel secondo foglio indica quando i docenti non possono insegnare: solo un giorno, oppure un giorno e le ore, come 1-3.</translation>
    </message>
    <message>
        <source>Export the teaching &amp;loads…</source>
        <translation>Esporta le catte&amp;dre…</translation>
    </message>
    <message>
        <source>Sheet &quot;%1&quot;: %2</source>
        <translation>Foglio &quot;%1&quot;: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) deleted.</source>
        <translation>
            <numerusform>%n insegnamento eliminato.</numerusform>
            <numerusform>%n insegnamenti eliminati.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) unchanged.</source>
        <translation>
            <numerusform>%n insegnamento invariato.</numerusform>
            <numerusform>%n insegnamenti invariati.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Availability set for %n teacher(s).</source>
        <translation>
            <numerusform>Disponibilità impostata per %n docente.</numerusform>
            <numerusform>Disponibilità impostata per %n docenti.</numerusform>
        </translation>
    </message>
    <message>
        <source>The week is that of the sheet&apos;s timetable, and not the one that was asked for.</source>
        <translation>La settimana è quella dell&apos;orario nel foglio, non quella richiesta.</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) are at times that the school&apos;s week does not have, and were not placed.</source>
        <translation>
            <numerusform>%n lezione è in un&apos;ora che la settimana della scuola non ha, e non è stata collocata.</numerusform>
            <numerusform>%n lezioni sono in ore che la settimana della scuola non ha, e non sono state collocate.</numerusform>
        </translation>
    </message>
    <message>
        <source>The week has %1 days of %2 periods, the fewest that fit; --days and --periods choose another.</source>
        <translation>La settimana ha %1 giorni di %2 ore, il minimo sufficiente; con --days e --periods se ne sceglie un&apos;altra.</translation>
    </message>
    <message>
        <source>there is no time; the lesson is kept without a place</source>
        <translation>manca l&apos;ora; la lezione resta da collocare</translation>
    </message>
    <message>
        <source>The hours in row %1, column %2 are merged across several courses</source>
        <translation>Le ore alla riga %1, colonna %2, sono in una cella unita su più insegnamenti</translation>
    </message>
    <message>
        <source>they are one course, and count once</source>
        <translation>sono un solo insegnamento, e contano una volta</translation>
    </message>
    <message>
        <source>they count for each</source>
        <translation>contano per ciascuno</translation>
    </message>
    <message>
        <source>each has a course of its own, and the hours are those of all</source>
        <translation>ognuna ha il suo insegnamento, e le ore sono il totale di tutte</translation>
    </message>
    <message>
        <source>Row %1 is hidden, and was skipped: %2</source>
        <translation>La riga %1 è nascosta ed è stata saltata: %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>a column&apos;s letter, its header</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Column %1 names weeks, but Orario has only one. Its courses are taken to run every week.</source>
        <translation>La colonna %1 indica delle settimane, ma Orario ne ha una sola. I suoi insegnamenti si intendono svolti ogni settimana.</translation>
    </message>
    <message>
        <source>Column %1 is hidden, and was not used.</source>
        <translation>La colonna %1 è nascosta e non è stata usata.</translation>
    </message>
    <message>
        <source>Column %1 was not used. Its first value is &quot;%2&quot;.</source>
        <translation>La colonna %1 non è stata usata. Il suo primo valore è &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Column %1 has no header that Orario knows. By its cells, it was read as: %2.</source>
        <translation>La colonna %1 non ha un&apos;intestazione nota a Orario. In base alle celle è stata letta come: %2.</translation>
    </message>
    <message>
        <source>The headers across row %1 were read as: %2.</source>
        <translation>Le intestazioni lungo la riga %1 sono state lette come: %2.</translation>
    </message>
    <message>
        <source>These cells were not taken for lessons: %1.</source>
        <translation>Queste celle non sono state considerate lezioni: %1.</translation>
    </message>
    <message>
        <source>No teachers were found, so nothing keeps a teacher from having two lessons at once.</source>
        <translation>Non sono stati trovati docenti, quindi nulla impedisce a un docente di avere due lezioni insieme.</translation>
    </message>
    <message>
        <source>No classes were found, so nothing keeps a class from having two lessons at once.</source>
        <translation>Non sono state trovate classi, quindi nulla impedisce a una classe di avere due lezioni insieme.</translation>
    </message>
    <message>
        <source>No subjects were found. The courses are kept as &quot;%1&quot;.</source>
        <translation>Non sono state trovate materie. Gli insegnamenti restano come &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;</source>
        <translation>&quot;%1&quot;</translation>
    </message>
    <message>
        <source>Sheet %1 could not be read: %2.</source>
        <translation>Impossibile leggere il foglio %1: %2.</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <comment>a sheet</comment>
        <translation>%1 (nascosto)</translation>
    </message>
    <message>
        <source>Sheets that were not read: %1.</source>
        <translation>Fogli non letti: %1.</translation>
    </message>
    <message>
        <source>Sheets that were read: %1.</source>
        <translation>Fogli letti: %1.</translation>
    </message>
    <message>
        <source>%1. Read as: %2.</source>
        <comment>a doubt, how it was settled</comment>
        <translation>%1. Interpretazione: %2.</translation>
    </message>
    <message>
        <source>Section</source>
        <comment>the letter of a class</comment>
        <translation>Sezione</translation>
    </message>
    <message>
        <source>Group</source>
        <comment>part of a class</comment>
        <translation>Gruppo</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Second teacher</source>
        <translation>Secondo docente</translation>
    </message>
    <message>
        <source>Block</source>
        <comment>courses that run side by side</comment>
        <translation>Blocco</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Giorno</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Ora</translation>
    </message>
    <message>
        <source>End of the lesson</source>
        <translation>Fine della lezione</translation>
    </message>
    <message>
        <source>Length of the lesson</source>
        <translation>Durata della lezione</translation>
    </message>
    <message>
        <source>Number of the lesson</source>
        <translation>Numero della lezione</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Disponibilità</translation>
    </message>
    <message>
        <source>the sheet names %1 days and %2 periods, but a week has at most %3 and %4</source>
        <translation>il foglio cita %1 giorni e %2 ore, ma una settimana ne ha al massimo %3 e %4</translation>
    </message>
    <message>
        <source>Some courses have periods in a row, such as %1</source>
        <translation>Alcuni insegnamenti hanno ore consecutive, come %1</translation>
    </message>
    <message>
        <source>they are one long lesson</source>
        <translation>sono un&apos;unica lezione lunga</translation>
    </message>
    <message>
        <source>they are separate lessons</source>
        <translation>sono lezioni distinte</translation>
    </message>
    <message>
        <source>Some classes always have two courses at once, such as %1 and %2</source>
        <translation>Alcune classi hanno sempre due insegnamenti insieme, come %1 e %2</translation>
    </message>
    <message>
        <source>they are groups that run side by side</source>
        <translation>sono gruppi che lavorano in parallelo</translation>
    </message>
    <message>
        <source>they are clashes</source>
        <translation>sono sovrapposizioni</translation>
    </message>
    <message>
        <source>This is a very old kind of workbook, whose numbers are read without their formats. If a name or a time looks wrong, save it as .xlsx.</source>
        <translation>Questa cartella di lavoro è di un tipo molto vecchio, i cui numeri si leggono senza formato. Se un nome o un&apos;ora sembrano errati, salvala come .xlsx.</translation>
    </message>
    <message>
        <source>None of the workbook&apos;s formulas has a result, so their cells are read as empty. To have them worked out, open the workbook and save it again.</source>
        <translation>Nessuna formula della cartella di lavoro ha un risultato, quindi le loro celle si leggono come vuote. Per farle calcolare, apri la cartella di lavoro e salvala di nuovo.</translation>
    </message>
    <message>
        <source>its encoding, %1, is not known here; save the workbook as .xlsx</source>
        <translation>la sua codifica, %1, qui non è nota; salva la cartella di lavoro come .xlsx</translation>
    </message>
    <message>
        <source>this is an older kind of Excel workbook; its name must end in .xls</source>
        <translation>questa è una cartella di lavoro Excel di vecchio tipo; il nome deve finire in .xls</translation>
    </message>
    <message>
        <source>A quotation mark that begins a cell is read as a plain character in these rows: %1.</source>
        <translation>In queste righe le virgolette all&apos;inizio di una cella sono lette come un carattere normale: %1.</translation>
    </message>
    <message>
        <source>Spreadsheet as text</source>
        <translation>Foglio di calcolo come testo</translation>
    </message>
    <message>
        <source>this is not an OpenDocument spreadsheet</source>
        <translation>questo non è un foglio di calcolo OpenDocument</translation>
    </message>
    <message>
        <source>OpenDocument spreadsheet</source>
        <translation>Foglio di calcolo OpenDocument</translation>
    </message>
    <message>
        <source>the workbook has more than %1 sheets</source>
        <translation>la cartella di lavoro ha più di %1 fogli</translation>
    </message>
    <message>
        <source>the workbook&apos;s cells hold more than %1 characters</source>
        <translation>le celle della cartella di lavoro contengono più di %1 caratteri</translation>
    </message>
    <message>
        <source>the workbook is protected by a password; save a copy without one</source>
        <translation>la cartella di lavoro è protetta da password; salvane una copia senza</translation>
    </message>
    <message>
        <source>this is a web page or XML without a table; open it in a spreadsheet program and save it as .xlsx</source>
        <translation>questa è una pagina web o un XML senza tabelle; apri il file in un programma per fogli di calcolo e salvalo come .xlsx</translation>
    </message>
    <message>
        <source>This is a web page with tables inside its cells, whose rows are read one below the other. If that is wrong, save it as .xlsx.</source>
        <translation>Questa è una pagina web con tabelle dentro le celle, le cui righe sono lette una sotto l&apos;altra. Se non va bene, salvala come .xlsx.</translation>
    </message>
    <message>
        <source>this is not an Excel workbook, but another kind of document</source>
        <translation>questa non è una cartella di lavoro Excel, ma un altro tipo di documento</translation>
    </message>
    <message>
        <source>this is a web archive; open it in a spreadsheet program and save it as .xlsx</source>
        <translation>questo è un archivio web; aprilo in un programma per fogli di calcolo e salvalo come .xlsx</translation>
    </message>
    <message>
        <source>Excel 97–2003 workbook</source>
        <translation>Cartella di lavoro Excel 97–2003</translation>
    </message>
    <message>
        <source>this is a binary workbook (.xlsb); save it as .xlsx</source>
        <translation>questa è una cartella di lavoro binaria (.xlsb); salvala come .xlsx</translation>
    </message>
    <message>
        <source>more than %1 levels of nesting</source>
        <translation>più di %1 livelli di annidamento</translation>
    </message>
    <message>
        <source>this is not a whole workbook: %1 is missing</source>
        <translation>la cartella di lavoro è incompleta: manca %1</translation>
    </message>
    <message>
        <source>No repair is possible, and nothing was changed: no timetable can keep every must.</source>
        <translation>Nessuna riparazione è possibile e nulla è cambiato: nessun orario può rispettare tutti i vincoli.</translation>
    </message>
    <message>
        <source>No repair was found, and nothing was changed. A timetable that keeps every must does exist: search longer, or solve the school.</source>
        <translation>Non è stata trovata una riparazione e nulla è cambiato. Un orario che rispetta tutti i vincoli però esiste: cerca ancora, o elabora l&apos;orario.</translation>
    </message>
    <message>
        <source>No repair was found, and nothing was changed. A search for the cause found no proof that a repair is impossible, so a longer repair may succeed.</source>
        <translation>Non è stata trovata una riparazione e nulla è cambiato. La ricerca della causa non ha dimostrato che sia impossibile, quindi con più tempo potrebbe riuscire.</translation>
    </message>
    <message>
        <source>The repair was stopped before it succeeded, and nothing was changed.</source>
        <translation>La riparazione è stata fermata prima di riuscire e nulla è cambiato.</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Documento PDF</translation>
    </message>
    <message>
        <source>“%1” is %2, which is more than the %3 of “%4”</source>
        <translation>«%1» vale %2, più del valore %3 di «%4»</translation>
    </message>
    <message>
        <source>“%1” is 0, which asks for nothing</source>
        <translation>«%1» vale 0, e quindi non chiede nulla</translation>
    </message>
    <message>
        <source>its first period, %1, comes after its last period, %2</source>
        <translation>la sua prima ora, %1, viene dopo l&apos;ultima, %2</translation>
    </message>
    <message>
        <source>it compares the lessons of a set, and no set has two lessons</source>
        <translation>confronta le lezioni di un insieme, e nessun insieme ha due lezioni</translation>
    </message>
    <message>
        <source>it compares the lessons within each course, and no chosen course has two lessons</source>
        <translation>confronta le lezioni di ciascun insegnamento, e nessuno di quelli scelti ha due lezioni</translation>
    </message>
    <message>
        <source>no room is chosen</source>
        <translation>non è stata scelta nessuna aula</translation>
    </message>
    <message>
        <source>no time is marked</source>
        <translation>non è segnata nessuna ora</translation>
    </message>
    <message>
        <source>it asks for %1 a day, but counts only %2</source>
        <translation>chiede %1 al giorno, ma conta solo %2</translation>
    </message>
    <message>
        <source>a day that is not free always has at least 1 period</source>
        <translation>un giorno non libero ha sempre almeno 1 ora</translation>
    </message>
    <message>
        <source>a lesson is listed twice in one set, and cannot follow itself</source>
        <translation>una lezione compare due volte in un insieme, e non può seguire sé stessa</translation>
    </message>
    <message>
        <source>it asks to fill %1, but marks only %2</source>
        <translation>chiede di occupare %1, ma segna solo %2</translation>
    </message>
    <message>
        <source>a time that is not empty always has at least 1 lesson</source>
        <translation>un&apos;ora non vuota ha sempre almeno 1 lezione</translation>
    </message>
    <message>
        <source>it allows no lesson on any day</source>
        <translation>non ammette lezioni in nessun giorno</translation>
    </message>
    <message>
        <source>it puts the lessons on the same day, but allows only 1 on a day</source>
        <translation>mette le lezioni nello stesso giorno, ma ne ammette solo 1 al giorno</translation>
    </message>
    <message>
        <source>it needs two different tags</source>
        <translation>servono due etichette diverse</translation>
    </message>
    <message>
        <source>no teacher is chosen</source>
        <translation>non è stato scelto nessun docente</translation>
    </message>
    <message>
        <source>no class is chosen</source>
        <translation>non è stata scelta nessuna classe</translation>
    </message>
    <message>
        <source>no course is chosen</source>
        <translation>non è stato scelto nessun insegnamento</translation>
    </message>
    <message>
        <source>no lesson is chosen</source>
        <translation>non è stata scelta nessuna lezione</translation>
    </message>
    <message>
        <source>it is for lessons of 0 periods, and every lesson has at least 1</source>
        <translation>riguarda le lezioni di 0 ore, e ogni lezione ne ha almeno 1</translation>
    </message>
    <message>
        <source>it is for lesson number 0, and a course&apos;s lessons are numbered from 1</source>
        <translation>riguarda la lezione numero 0, e le lezioni di un insegnamento si numerano da 1</translation>
    </message>
    <message>
        <source>“%1” is not set</source>
        <translation>manca il valore di «%1»</translation>
    </message>
    <message>
        <source>it needs at least one of %1</source>
        <translation>serve almeno uno tra %1</translation>
    </message>
    <message>
        <source>Rule %1, “%2”, is not applied: %3.</source>
        <translation>La regola %1, «%2», non è applicata: %3.</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>la memoria non basta</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verifica</translation>
    </message>
    <message>
        <source>%1.</source>
        <comment>a sentence</comment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>hidden, skipped</source>
        <translation>nascosta, saltata</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regole</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Settimana</translation>
    </message>
    <message>
        <source>The school has changed since the repair began, and some musts are still broken.</source>
        <translation>La scuola è cambiata dall&apos;inizio della riparazione, e alcuni vincoli sono ancora violati.</translation>
    </message>
    <message>
        <source>Matching the lessons…</source>
        <translation>Abbinamento delle lezioni…</translation>
    </message>
    <message>
        <source>FET does not apply this rule to those who have no lesson with the tag: %1.</source>
        <translation>FET non applica questa regola a chi non ha lezioni con l&apos;etichetta: %1.</translation>
    </message>
    <message>
        <source>Further courses stand side by side in each row, with their hours in column %1 and beyond</source>
        <translation>In ogni riga ci sono altri insegnamenti affiancati, con le ore dalla colonna %1 in poi</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) changed.</source>
        <translation>
            <numerusform>%n insegnamento modificato.</numerusform>
            <numerusform>%n insegnamenti modificati.</numerusform>
        </translation>
    </message>
    <message>
        <source>Teachers who are new to the school: %1</source>
        <translation>Docenti nuovi per la scuola: %1</translation>
    </message>
    <message>
        <source>Classes that are new to the school: %1</source>
        <translation>Classi nuove per la scuola: %1</translation>
    </message>
    <message>
        <source>Rooms that are new to the school: %1</source>
        <translation>Aule nuove per la scuola: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are taken for two teachers. If they are one, correct the spelling.</source>
        <translation>«%1» e «%2» sono considerati due docenti. Se sono la stessa persona, correggi il nome.</translation>
    </message>
    <message>
        <source>Before the import</source>
        <translation>Prima dell&apos;importazione</translation>
    </message>
    <message numerus="yes">
        <source>The sheet&apos;s timetable moves %n lesson(s). The present one is kept as the version &quot;%1&quot;.</source>
        <translation>
            <numerusform>L&apos;orario del foglio sposta %n lezione. Quello attuale è conservato come versione «%1».</numerusform>
            <numerusform>L&apos;orario del foglio sposta %n lezioni. Quello attuale è conservato come versione «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>the sheet has more than %1 lessons at one time</source>
        <translation>il foglio ha più di %1 lezioni alla stessa ora</translation>
    </message>
</context>
<context>
    <name>orario::ui::AudiencePicker</name>
    <message>
        <source>Teachers</source>
        <translation>Docenti</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Classi</translation>
    </message>
    <message>
        <source>Years and groups</source>
        <translation>Anni e gruppi</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Aule</translation>
    </message>
</context>
<context>
    <name>orario::ui::Autosave</name>
    <message>
        <source>Recovering the work…</source>
        <translation>Recupero del lavoro…</translation>
    </message>
</context>
<context>
    <name>orario::ui::BurdenList</name>
    <message>
        <source>Who bears the unmet wishes</source>
        <translation>Su chi pesano le rinunce</translation>
    </message>
    <message>
        <source>Unmet wishes by group</source>
        <translation>Preferenze non soddisfatte per categoria</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>Didattica</translation>
    </message>
    <message>
        <source>Organisation</source>
        <translation>Organizzazione</translation>
    </message>
    <message>
        <source>Personal</source>
        <translation>Personale</translation>
    </message>
    <message>
        <source>About each teacher&apos;s week</source>
        <translation>Sulla settimana di ogni docente</translation>
    </message>
</context>
<context>
    <name>orario::ui::CalendarDialog</name>
    <message>
        <source>Export calendars</source>
        <translation>Esporta i calendari</translation>
    </message>
    <message>
        <source>Whose calendars</source>
        <translation>Calendari di chi</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Esporta…</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Periodo delle lezioni</translation>
    </message>
    <message>
        <source>Days and times</source>
        <translation>Giorni e orari</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Inizio</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Fine</translation>
    </message>
    <message>
        <source>The file will hold the lessons of all who are ticked. If they are several, each also gets a calendar of their own, in a folder that is named after the file.</source>
        <translation>Il file conterrà le lezioni di tutti i selezionati. Se sono più di uno, ognuno avrà anche un proprio calendario, in una cartella con il nome del file.</translation>
    </message>
</context>
<context>
    <name>orario::ui::CellEditor</name>
    <message>
        <source>Show the choices (Alt+Down)</source>
        <translation>Mostra le scelte (Alt+Giù)</translation>
    </message>
</context>
<context>
    <name>orario::ui::CheckPage</name>
    <message>
        <source>Searching</source>
        <translation>Ricerca in corso</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>Cause</translation>
    </message>
    <message>
        <source>The timetable that you have is one.</source>
        <translation>L&apos;orario che hai è uno di questi.</translation>
    </message>
    <message>
        <source>Press Start to make one.</source>
        <translation>Premi Avvia per elaborarne uno.</translation>
    </message>
    <message numerus="yes">
        <source>%1 %n imported rule(s) could not be checked.</source>
        <translation>
            <numerusform>%1 Non è stato possibile verificare %n regola importata.</numerusform>
            <numerusform>%1 Non è stato possibile verificare %n regole importate.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change at least one line of each cause. Follow its link to edit it, or press one of its buttons. The school is then checked again, and Undo takes the change back.</source>
        <translation>Modifica almeno una riga di ogni causa. Segui il suo collegamento per modificarla, o premi uno dei suoi pulsanti. La scuola viene poi verificata di nuovo, e Annulla ritira la modifica.</translation>
    </message>
    <message>
        <source>Looking for a timetable, or for proof that there is none…</source>
        <translation>Ricerca di un orario, o della prova che non esiste…</translation>
    </message>
    <message>
        <source>The search was stopped before it found an answer.</source>
        <translation>La ricerca è stata fermata prima di trovare una risposta.</translation>
    </message>
    <message>
        <source>This is what the search keeps failing on. It is no proof, and a longer run may still succeed; but easing the first lines is most likely to help.</source>
        <translation>Ecco dove la ricerca continua a fallire. Non è una prova, e un&apos;elaborazione più lunga può ancora riuscire; ma allentare le prime righe è ciò che aiuta di più.</translation>
    </message>
    <message>
        <source>Stop looking</source>
        <translation>Ferma la ricerca</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Cerca di nuovo</translation>
    </message>
    <message>
        <source>The timetable that you have is not one. Press Repair to mend it with few moves.</source>
        <translation>L&apos;orario che hai non è uno di questi. Premi Ripara per sistemarlo con pochi spostamenti.</translation>
    </message>
    <message numerus="yes">
        <source>Show %n more cause(s)</source>
        <translation>
            <numerusform>Mostra un&apos;altra causa</numerusform>
            <numerusform>Mostra altre %n cause</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::ComparisonPage</name>
    <message>
        <source>Current, or a population&apos;s mean</source>
        <translation>Attuale, o media della popolazione</translation>
    </message>
    <message>
        <source>Export the curves…</source>
        <translation>Esporta le curve…</translation>
    </message>
    <message>
        <source>Export the table…</source>
        <translation>Esporta la tabella…</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>A&amp;ggiungi</translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation>Rimuo&amp;vi</translation>
    </message>
    <message>
        <source>Methods to compare</source>
        <translation>Metodi da confrontare</translation>
    </message>
    <message>
        <source>&amp;Log scale</source>
        <translation>Scala &amp;logaritmica</translation>
    </message>
    <message>
        <source>&amp;Zoom in</source>
        <translation>I&amp;ngrandisci</translation>
    </message>
    <message>
        <source>Sho&amp;w all</source>
        <translation>Mostra &amp;tutto</translation>
    </message>
    <message>
        <source>You can also drag a rectangle on the plot.</source>
        <translation>Puoi anche trascinare un rettangolo sul grafico.</translation>
    </message>
    <message>
        <source>What the plot shows</source>
        <translation>Che cosa mostra il grafico</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metodo</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Prove</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>Valide</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Migliore</translation>
    </message>
    <message>
        <source>Broken musts: mean ± deviation</source>
        <translation>Vincoli violati: media ± dev.</translation>
    </message>
    <message>
        <source>Wishes: mean ± deviation</source>
        <translation>Preferenze: media ± dev.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Risultati</translation>
    </message>
    <message>
        <source>%1 ± %2</source>
        <translation>%1 ± %2</translation>
    </message>
    <message numerus="yes">
        <source>%n broken</source>
        <comment>musts</comment>
        <translation>
            <numerusform>%n violato</numerusform>
            <numerusform>%n violati</numerusform>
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
        <translation>Predefinite di Orario</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Come nell&apos;articolo</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>Me&amp;todo</translation>
    </message>
    <message>
        <source>Se&amp;ttings</source>
        <translation>Im&amp;postazioni</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>parameter, help</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Method and parameters</source>
        <translation>Metodo e parametri</translation>
    </message>
</context>
<context>
    <name>orario::ui::CostPlot</name>
    <message>
        <source>%1: best</source>
        <translation>%1: migliore</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>media</translation>
    </message>
    <message>
        <source>current</source>
        <translation>attuale</translation>
    </message>
    <message>
        <source>Broken musts</source>
        <translation>Vincoli violati</translation>
    </message>
    <message>
        <source>Cost of unmet wishes</source>
        <translation>Costo delle preferenze</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>limite inferiore</translation>
    </message>
    <message>
        <source>Hide the plots until the next run</source>
        <translation>Nascondi i grafici fino alla prossima elaborazione</translation>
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
        <translation>Dividi %1</translation>
    </message>
    <message>
        <source>half 1, half 2</source>
        <translation>gruppo 1, gruppo 2</translation>
    </message>
    <message>
        <source>boys, girls</source>
        <translation>maschi, femmine</translation>
    </message>
    <message>
        <source>French, German, Spanish</source>
        <translation>Francese, Tedesco, Spagnolo</translation>
    </message>
    <message>
        <source>Each student is in exactly one part, so the parts can have lessons at the same time. Divide the class again for another way of splitting it; Orario works out who overlaps.</source>
        <translation>Ogni studente è in un solo gruppo, quindi i gruppi possono fare lezione in contemporanea. Dividi di nuovo la classe per separarla in un altro modo; Orario calcola chi si sovrappone.</translation>
    </message>
    <message>
        <source>&amp;Parts</source>
        <translation>&amp;Gruppi</translation>
    </message>
    <message>
        <source>Name two parts or more, with commas between.</source>
        <translation>Indica due o più gruppi, separati da virgole.</translation>
    </message>
    <message>
        <source>You can then give courses to %1.</source>
        <translation>Potrai poi assegnare insegnamenti a %1.</translation>
    </message>
</context>
<context>
    <name>orario::ui::Document</name>
    <message>
        <source>Checking the size of the school…</source>
        <translation>Verifica delle dimensioni della scuola…</translation>
    </message>
    <message>
        <source>the check of the school&apos;s size was cancelled</source>
        <translation>la verifica delle dimensioni della scuola è stata annullata</translation>
    </message>
    <message>
        <source>Checking the timetable…</source>
        <translation>Verifica dell&apos;orario…</translation>
    </message>
    <message>
        <source>the repair is still waiting for your answer</source>
        <translation>la riparazione attende ancora la tua risposta</translation>
    </message>
</context>
<context>
    <name>orario::ui::FeedbackLabel</name>
    <message>
        <source>Not changed: %1</source>
        <translation>Non modificato: %1</translation>
    </message>
</context>
<context>
    <name>orario::ui::FileCommands</name>
    <message>
        <source>%1 is also open in another window. If you change it in both, one will overwrite the other.</source>
        <translation>%1 è aperto anche in un&apos;altra finestra. Se lo modifichi in entrambe, una sovrascriverà l&apos;altra.</translation>
    </message>
    <message>
        <source>Import teaching loads</source>
        <translation>Importa le cattedre</translation>
    </message>
    <message>
        <source>Spreadsheets (%1)</source>
        <translation>Fogli di calcolo (%1)</translation>
    </message>
    <message>
        <source>Orario</source>
        <translation>Orario</translation>
    </message>
    <message>
        <source>The file could not be opened.</source>
        <translation>Impossibile aprire il file.</translation>
    </message>
    <message>
        <source>Schools (%1)</source>
        <translation>Scuole (%1)</translation>
    </message>
    <message>
        <source>Open a school</source>
        <translation>Apri una scuola</translation>
    </message>
    <message>
        <source>School</source>
        <translation>Scuola</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Esportato in %1.</translation>
    </message>
    <message>
        <source>Exported to %1, which cannot hold everything.</source>
        <translation>Esportato in %1, che non può contenere tutto.</translation>
    </message>
    <message>
        <source>The school could not be saved. It is still open, and any earlier file is unchanged.</source>
        <translation>Impossibile salvare la scuola. È ancora aperta, e l&apos;eventuale file precedente è intatto.</translation>
    </message>
    <message>
        <source>The file has been changed by someone else since you opened it. Overwrite their changes?

Choose No to save under another name.</source>
        <translation>Qualcun altro ha modificato il file da quando l&apos;hai aperto. Sovrascrivere le sue modifiche?

Scegli No per salvare con un altro nome.</translation>
    </message>
    <message>
        <source>Save the school</source>
        <translation>Salva la scuola</translation>
    </message>
    <message>
        <source>The solver is still running. Save the best timetable so far?</source>
        <translation>L&apos;elaborazione è ancora in corso. Salvare l&apos;orario migliore trovato finora?</translation>
    </message>
    <message>
        <source>Save the changes to this school?</source>
        <translation>Salvare le modifiche a questa scuola?</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Esporta</translation>
    </message>
    <message>
        <source>The export failed. The school is still open.</source>
        <translation>L&apos;esportazione non è riuscita. La scuola è ancora aperta.</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Lettura di %1…</translation>
    </message>
    <message>
        <source>Adding the courses…</source>
        <translation>Aggiunta degli insegnamenti…</translation>
    </message>
    <message>
        <source>Save a spreadsheet to fill in</source>
        <translation>Salva un foglio da compilare</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Apertura di %1…</translation>
    </message>
    <message>
        <source>Orario cannot use everything in this file.</source>
        <translation>Orario non può usare tutto il contenuto di questo file.</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>Salvataggio di %1…</translation>
    </message>
    <message>
        <source>Exporting to %1…</source>
        <translation>Esportazione in %1…</translation>
    </message>
</context>
<context>
    <name>orario::ui::FindingCard</name>
    <message>
        <source>These cannot all hold. Each of them is part of the cause:</source>
        <translation>Non possono valere tutte insieme. Ognuna è parte della causa:</translation>
    </message>
    <message>
        <source>These cannot all hold. Some of them may have no part in the cause:</source>
        <translation>Non possono valere tutte insieme. Alcune potrebbero non essere parte della causa:</translation>
    </message>
    <message>
        <source>Go to %1</source>
        <comment>teachers, classes and rooms</comment>
        <translation>Vai a %1</translation>
    </message>
    <message numerus="yes">
        <source>Show %n more</source>
        <translation>
            <numerusform>Mostra un altro</numerusform>
            <numerusform>Mostra altri %n</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::GridLegend</name>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>Breaks a must</source>
        <translation>Viola un vincolo</translation>
    </message>
    <message>
        <source>Fixed or locked</source>
        <translation>Fissa o bloccata</translation>
    </message>
    <message>
        <source>Room locked</source>
        <translation>Aula bloccata</translation>
    </message>
    <message>
        <source>Co-taught</source>
        <translation>Compresenza</translation>
    </message>
    <message>
        <source>Not available</source>
        <translation>Non disponibile</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pausa</translation>
    </message>
</context>
<context>
    <name>orario::ui::HandEditor</name>
    <message numerus="yes">
        <source>Lock %n lesson(s)</source>
        <translation>
            <numerusform>Blocca %n lezione</numerusform>
            <numerusform>Blocca %n lezioni</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unlock %n lesson(s)</source>
        <translation>
            <numerusform>Sblocca %n lezione</numerusform>
            <numerusform>Sblocca %n lezioni</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unplace %n lesson(s)</source>
        <translation>
            <numerusform>Togli %n lezione</numerusform>
            <numerusform>Togli %n lezioni</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop the solver to move lessons by hand.</source>
        <translation>Ferma l&apos;elaborazione per spostare le lezioni a mano.</translation>
    </message>
    <message>
        <source>This lesson is locked. Press L to unlock it.</source>
        <translation>Questa lezione è bloccata. Premi L per sbloccarla.</translation>
    </message>
    <message>
        <source>This is a fixed hour. Change it on the Courses page.</source>
        <translation>Questa è un&apos;ora fissa. Modificala nella pagina Insegnamenti.</translation>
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
        <translation>%1, vietato: %2</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Sposta %1</translation>
    </message>
    <message>
        <source>Choose a time, or press Escape.</source>
        <translation>Scegli un&apos;ora, o premi Esc.</translation>
    </message>
    <message>
        <source>A drag changes the time or the room, not both. Drag it straight up or down for another room.</source>
        <translation>Trascinando si cambia l&apos;ora o l&apos;aula, non entrambe. Trascina dritto in su o in giù per un&apos;altra aula.</translation>
    </message>
    <message>
        <source>%1 is taken then.</source>
        <translation>%1 è occupata a quell&apos;ora.</translation>
    </message>
    <message>
        <source>Change the room</source>
        <translation>Cambia l&apos;aula</translation>
    </message>
    <message numerus="yes">
        <source>It works with the %n move(s) shown, %1.</source>
        <translation>
            <numerusform>Si può fare con lo spostamento mostrato, %1.</numerusform>
            <numerusform>Si può fare con i %n spostamenti mostrati, %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make these moves</source>
        <translation>Esegui gli spostamenti</translation>
    </message>
    <message>
        <source>No way to make room was found.</source>
        <translation>Non è stato trovato un modo per fare posto.</translation>
    </message>
    <message>
        <source>Force it</source>
        <translation>Forza</translation>
    </message>
    <message>
        <source>Looking for a way to make room…</source>
        <translation>Ricerca di un modo per fare posto…</translation>
    </message>
</context>
<context>
    <name>orario::ui::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aiuto</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuale (in inglese)</translation>
    </message>
    <message>
        <source>Coming from &amp;FET</source>
        <translation>Per chi viene da &amp;FET</translation>
    </message>
    <message>
        <source>&amp;Rule reference</source>
        <translation>Guida alle &amp;regole</translation>
    </message>
    <message>
        <source>&amp;About Orario</source>
        <translation>&amp;Informazioni su Orario</translation>
    </message>
    <message>
        <source>About Orario</source>
        <translation>Informazioni su Orario</translation>
    </message>
    <message>
        <source>Orario %1 makes school timetables.

It is free software under version 3 of the GNU General Public License, and comes with no warranty.

Its Italian, Spanish and Arabic texts were translated by a language model.</source>
        <translation>Orario %1 elabora orari scolastici.

È software libero secondo la versione 3 della GNU General Public License, ed è fornito senza garanzia.

I testi in italiano, spagnolo e arabo sono stati tradotti da un modello linguistico.</translation>
    </message>
</context>
<context>
    <name>orario::ui::ImportDialog</name>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importa</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importa %1</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Foglio</translation>
    </message>
    <message>
        <source>%1 (guessed)</source>
        <translation>%1 (dedotta)</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Europa occidentale</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Europa centrale</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Cirillico</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Greco</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turco</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Ebraico</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Arabo</translation>
    </message>
    <message>
        <source>&amp;Letters</source>
        <translation>&amp;Codifica</translation>
    </message>
    <message>
        <source>the open school</source>
        <translation>la scuola aperta</translation>
    </message>
    <message>
        <source>a new school</source>
        <translation>una nuova scuola</translation>
    </message>
    <message>
        <source>&amp;Add to</source>
        <translation>&amp;Destinazione</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s)</source>
        <translation>
            <numerusform>%n insegnamento</numerusform>
            <numerusform>%n insegnamenti</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n ora</numerusform>
            <numerusform>%n ore</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n docente</numerusform>
            <numerusform>%n docenti</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n classe</numerusform>
            <numerusform>%n classi</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose the columns that hold the subject and the hours.</source>
        <translation>Scegli le colonne che contengono la materia e le ore.</translation>
    </message>
    <message numerus="yes">
        <source>%n group(s)</source>
        <translation>
            <numerusform>%n gruppo</numerusform>
            <numerusform>%n gruppi</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) placed</source>
        <translation>
            <numerusform>%n lezione collocata</numerusform>
            <numerusform>%n lezioni collocate</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>e %n in più</numerusform>
            <numerusform>e %n in più</numerusform>
        </translation>
    </message>
    <message>
        <source>To put right, now or afterwards:</source>
        <translation>Da correggere, ora o in seguito:</translation>
    </message>
    <message>
        <source>What changes in the school:</source>
        <translation>Che cosa cambia nella scuola:</translation>
    </message>
    <message>
        <source>What was skipped or guessed:</source>
        <translation>Che cosa è stato saltato o supposto:</translation>
    </message>
    <message>
        <source>&amp;Read this sheet</source>
        <translation>&amp;Leggi questo foglio</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Resoconto</translation>
    </message>
    <message>
        <source>&amp;Days a week</source>
        <translation>&amp;Giorni a settimana</translation>
    </message>
    <message>
        <source>&amp;Periods a day</source>
        <translation>O&amp;re al giorno</translation>
    </message>
    <message>
        <source>Reading the sheet…</source>
        <translation>Lettura del foglio…</translation>
    </message>
    <message>
        <source>%1 (not read)</source>
        <comment>a sheet</comment>
        <translation>%1 (non letto)</translation>
    </message>
    <message>
        <source>There are no courses to import.</source>
        <translation>Non ci sono insegnamenti da importare.</translation>
    </message>
</context>
<context>
    <name>orario::ui::Inspector</name>
    <message>
        <source>Lock the time</source>
        <translation>Blocca l&apos;ora</translation>
    </message>
    <message>
        <source>Lock the room</source>
        <translation>Blocca l&apos;aula</translation>
    </message>
    <message>
        <source>Changes the teacher of the whole course</source>
        <translation>Cambia il docente dell&apos;intero insegnamento</translation>
    </message>
    <message>
        <source>Other places for the lesson</source>
        <translation>Altri posti per la lezione</translation>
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
        <translation>Cambia l&apos;aula</translation>
    </message>
    <message>
        <source>Change the teacher</source>
        <translation>Cambia il docente</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) selected</source>
        <translation>
            <numerusform>%n lezione selezionata</numerusform>
            <numerusform>%n lezioni selezionate</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>lesson, its time</comment>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>not placed</source>
        <translation>non collocata</translation>
    </message>
    <message>
        <source>No room</source>
        <translation>Nessuna aula</translation>
    </message>
    <message>
        <source>%1 (taken)</source>
        <translation>%1 (occupata)</translation>
    </message>
    <message>
        <source>%1, swap: %2</source>
        <translation>%1, scambio: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>time, change in cost</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No place is free. Drag it for a chain of moves.</source>
        <translation>Nessun posto è libero. Trascinala per una catena di spostamenti.</translation>
    </message>
    <message>
        <source>It stays where it is.</source>
        <translation>Resta dov&apos;è.</translation>
    </message>
    <message>
        <source>Best places (double-click to move)</source>
        <translation>Posti migliori (doppio clic per spostare)</translation>
    </message>
    <message>
        <source>No better place; the next best are</source>
        <translation>Nessun posto migliore; i successivi sono</translation>
    </message>
    <message>
        <source>%1 (qualified, free)</source>
        <comment>a teacher</comment>
        <translation>%1 (con abilitazione, disponibile)</translation>
    </message>
    <message>
        <source>%1 (free)</source>
        <comment>a teacher</comment>
        <translation>%1 (disponibile)</translation>
    </message>
    <message numerus="yes">
        <source>%1 (qualified, busy for %n lesson(s))</source>
        <comment>a teacher</comment>
        <translation>
            <numerusform>%1 (con abilitazione, non disponibile per %n lezione)</numerusform>
            <numerusform>%1 (con abilitazione, non disponibile per %n lezioni)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (busy for %n lesson(s))</source>
        <comment>a teacher</comment>
        <translation>
            <numerusform>%1 (non disponibile per %n lezione)</numerusform>
            <numerusform>%1 (non disponibile per %n lezioni)</numerusform>
        </translation>
    </message>
    <message>
        <source>Looking for other places…</source>
        <translation>Ricerca di altri posti…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ItemPicker</name>
    <message>
        <source>Search</source>
        <translation>Cerca</translation>
    </message>
    <message>
        <source>Search in %1</source>
        <translation>Cerca in %1</translation>
    </message>
</context>
<context>
    <name>orario::ui::LabWindow</name>
    <message>
        <source>Compare methods</source>
        <translation>Confronta i metodi</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Fianco a fianco</translation>
    </message>
    <message>
        <source>Sweep two parameters</source>
        <translation>Esplora due parametri</translation>
    </message>
</context>
<context>
    <name>orario::ui::LanguageMenu</name>
    <message>
        <source>As the system</source>
        <translation>Come il sistema</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>Ling&amp;ua</translation>
    </message>
</context>
<context>
    <name>orario::ui::LayoutForm</name>
    <message>
        <source>none</source>
        <translation>nessuna</translation>
    </message>
    <message>
        <source>&amp;Headers in row</source>
        <translation>I&amp;ntestazioni alla riga</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>non usate</translation>
    </message>
    <message>
        <source>classes</source>
        <translation>classi</translation>
    </message>
    <message>
        <source>subjects</source>
        <translation>materie</translation>
    </message>
    <message>
        <source>teachers</source>
        <translation>docenti</translation>
    </message>
    <message>
        <source>days</source>
        <translation>giorni</translation>
    </message>
    <message>
        <source>periods</source>
        <translation>ore</translation>
    </message>
    <message>
        <source>&amp;Other columns are</source>
        <translation>Al&amp;tre colonne</translation>
    </message>
    <message>
        <source>More columns</source>
        <translation>Più colonne</translation>
    </message>
    <message>
        <source>in the headers</source>
        <translation>nelle intestazioni</translation>
    </message>
    <message>
        <source>in the title</source>
        <translation>nel titolo</translation>
    </message>
</context>
<context>
    <name>orario::ui::LessonTray</name>
    <message>
        <source>Unplaced lessons</source>
        <translation>Lezioni da collocare</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n period(s)</source>
        <translation>
            <numerusform>%1, %n ora</numerusform>
            <numerusform>%1, %n ore</numerusform>
        </translation>
    </message>
    <message>
        <source>Drag a lesson here to take it out of the timetable.</source>
        <translation>Trascina qui una lezione per toglierla dall&apos;orario.</translation>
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
        <translation>Barra degli strumenti principale</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Elabora</translation>
    </message>
    <message>
        <source>&amp;Timetable</source>
        <translation>&amp;Orario</translation>
    </message>
    <message>
        <source>The language will change when you next start Orario.</source>
        <translation>La lingua cambierà al prossimo avvio di Orario.</translation>
    </message>
    <message>
        <source>No recovery copy could be kept. Save your work often.</source>
        <translation>Impossibile tenere una copia di recupero. Salva spesso il lavoro.</translation>
    </message>
    <message>
        <source>%1 has been changed by another program or person.</source>
        <translation>%1 è stato modificato da un altro programma o da un&apos;altra persona.</translation>
    </message>
    <message>
        <source>Open the changed file</source>
        <translation>Apri il file modificato</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>&amp;New school</source>
        <translation>&amp;Nuova scuola</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Apri…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Apri &amp;recenti</translation>
    </message>
    <message>
        <source>&amp;Import a spreadsheet…</source>
        <translation>&amp;Importa un foglio di calcolo…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salva</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salva con n&amp;ome…</translation>
    </message>
    <message>
        <source>&amp;Close the school</source>
        <translation>&amp;Chiudi la scuola</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Esci</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Apri</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Modifica</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annulla</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Ripeti</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Annulla: %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Ripeti: %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 di %2</translation>
    </message>
    <message>
        <source>%1, paused at %2</source>
        <translation>%1, in pausa a %2</translation>
    </message>
    <message>
        <source>%1, running: %2</source>
        <translation>%1, in corso: %2</translation>
    </message>
    <message>
        <source>New school</source>
        <translation>Nuova scuola</translation>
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
        <translation>Non modificato: %1</translation>
    </message>
    <message>
        <source>The timetable could not be checked.</source>
        <translation>Impossibile verificare l&apos;orario.</translation>
    </message>
    <message>
        <source>Show the timetable</source>
        <translation>Mostra l&apos;orario</translation>
    </message>
    <message>
        <source>Save a spreadsheet to &amp;fill in…</source>
        <translation>Salva un foglio da co&amp;mpilare…</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Arresto…</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Avvio…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ManualWindow</name>
    <message>
        <source>Orario manual</source>
        <translation>Manuale di Orario</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Indietro</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Trova in questa pagina</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Indice</translation>
    </message>
</context>
<context>
    <name>orario::ui::NoticeBar</name>
    <message>
        <source>Details of the report</source>
        <translation>Dettagli del resoconto</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Chiudi</translation>
    </message>
</context>
<context>
    <name>orario::ui::PreferencePanel</name>
    <message>
        <source>Preferred times</source>
        <translation>Ore preferite</translation>
    </message>
    <message>
        <source>Cannot</source>
        <translation>Non può</translation>
    </message>
    <message>
        <source>Rather not</source>
        <translation>Meglio di no</translation>
    </message>
    <message>
        <source>Preferred</source>
        <translation>Preferita</translation>
    </message>
    <message>
        <source>Paint preferences</source>
        <translation>Colora le preferenze</translation>
    </message>
    <message>
        <source>Select a row to paint its week</source>
        <translation>Seleziona una riga per colorarne la settimana</translation>
    </message>
    <message>
        <source>The week of %1</source>
        <translation>La settimana di %1</translation>
    </message>
    <message numerus="yes">
        <source>The weeks of %1 and %n more</source>
        <translation>
            <numerusform>Le settimane di %1 e di un altro</numerusform>
            <numerusform>Le settimane di %1 e di altri %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Click or drag to paint, and again to clear. A day or period&apos;s name paints all of it.

By keyboard: Ctrl+Tab to come here, arrows, Shift to extend, then 1, 2, 3 or Delete.</source>
        <translation>Fai clic o trascina per colorare, e di nuovo per cancellare. Il nome di un giorno o di un&apos;ora li colora per intero.

Da tastiera: Ctrl+Tab per arrivare qui, frecce, Maiusc per estendere, poi 1, 2, 3 o Canc.</translation>
    </message>
</context>
<context>
    <name>orario::ui::PrintDialog</name>
    <message>
        <source>Print</source>
        <translation>Stampa</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Anteprima</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Stam&amp;pa…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>&amp;Salva come PDF…</translation>
    </message>
    <message>
        <source>The current timetable</source>
        <translation>L&apos;orario corrente</translation>
    </message>
    <message>
        <source>&amp;What</source>
        <translation>&amp;Cosa</translation>
    </message>
    <message>
        <source>A page for each</source>
        <translation>Una pagina per ciascuno</translation>
    </message>
    <message>
        <source>Wall chart</source>
        <translation>Tabellone</translation>
    </message>
    <message>
        <source>List of changes</source>
        <translation>Elenco delle modifiche</translation>
    </message>
    <message>
        <source>P&amp;aper</source>
        <translation>Ca&amp;rta</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>paper size</comment>
        <translation>Letter</translation>
    </message>
    <message>
        <source>&amp;Ink</source>
        <translation>&amp;Inchiostro</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colori</translation>
    </message>
    <message>
        <source>Grey, to save ink</source>
        <translation>Grigio, per risparmiare</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <comment>a version</comment>
        <translation>&amp;Da</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <comment>a version</comment>
        <translation>&amp;A</translation>
    </message>
    <message>
        <source>&amp;Zoom</source>
        <translation>&amp;Zoom</translation>
    </message>
    <message>
        <source>Whose timetables</source>
        <translation>Orari di chi</translation>
    </message>
    <message>
        <source>There is no other version to compare. Keep one first, under Versions beside the timetable.</source>
        <translation>Non c&apos;è un&apos;altra versione da confrontare. Conservane prima una, in Versioni accanto all&apos;orario.</translation>
    </message>
    <message>
        <source>Tick the teachers, classes or rooms to print.</source>
        <translation>Seleziona i docenti, le classi o le aule da stampare.</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s).</source>
        <translation>
            <numerusform>%n pagina.</numerusform>
            <numerusform>%n pagine.</numerusform>
        </translation>
    </message>
    <message>
        <source>The pages could not be printed.</source>
        <translation>Impossibile stampare le pagine.</translation>
    </message>
    <message>
        <source>Check the printer, and the numbers of the pages.</source>
        <translation>Controlla la stampante e i numeri delle pagine.</translation>
    </message>
    <message>
        <source>Laying out the pages…</source>
        <translation>Impaginazione…</translation>
    </message>
    <message>
        <source>Looking for printers…</source>
        <translation>Ricerca delle stampanti…</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Stampa in corso…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ProblemList</name>
    <message>
        <source>Clashes</source>
        <translation>Sovrapposizioni</translation>
    </message>
    <message>
        <source>Lessons without the place, room or teacher that they need</source>
        <translation>Lezioni senza il posto, l&apos;aula o il docente necessari</translation>
    </message>
    <message>
        <source>Nobody in particular</source>
        <translation>Nessuno in particolare</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemi</translation>
    </message>
    <message>
        <source>The worst first</source>
        <translation>Prima i peggiori</translation>
    </message>
    <message>
        <source>By rule</source>
        <translation>Per regola</translation>
    </message>
    <message>
        <source>By person</source>
        <translation>Per persona</translation>
    </message>
    <message>
        <source>Grouping of the problems</source>
        <translation>Raggruppamento dei problemi</translation>
    </message>
    <message>
        <source>%1 (cost %2)</source>
        <translation>%1 (costo %2)</translation>
    </message>
    <message numerus="yes">
        <source>The %n worst of %1 are listed.</source>
        <translation>
            <numerusform>È elencato il peggiore su %1.</numerusform>
            <numerusform>Sono elencati i %n peggiori su %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are no lessons yet. Enter them on the Courses page.</source>
        <translation>Non ci sono ancora lezioni. Inseriscile nella pagina Insegnamenti.</translation>
    </message>
    <message>
        <source>Placing the lessons…</source>
        <translation>Collocazione delle lezioni…</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) to place. Press Start to make a timetable.</source>
        <translation>
            <numerusform>%n lezione da collocare. Premi Avvia per elaborare un orario.</numerusform>
            <numerusform>%n lezioni da collocare. Premi Avvia per elaborare un orario.</numerusform>
        </translation>
    </message>
    <message>
        <source>None: every must and every wish is met.</source>
        <translation>Nessuno: vincoli e preferenze sono tutti rispettati.</translation>
    </message>
    <message numerus="yes">
        <source>None found, but %n imported rule(s) could not be checked.</source>
        <translation>
            <numerusform>Nessuno trovato, ma non è stato possibile verificare %n regola importata.</numerusform>
            <numerusform>Nessuno trovato, ma non è stato possibile verificare %n regole importate.</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair (F8) looks for the fewest moves that mend the musts.</source>
        <translation>Ripara (F8) cerca il minor numero di spostamenti che sanano i vincoli.</translation>
    </message>
    <message>
        <source>Checking the timetable…</source>
        <translation>Verifica dell&apos;orario…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ProposalBar</name>
    <message>
        <source>Drag a lesson, or press Space on it, to see where it can go. Double-click a name for that week alone.</source>
        <translation>Trascina una lezione, o premi Spazio, per vedere dove può andare. Doppio clic su un nome per la sua settimana.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>The grid shows the best timetable so far. Stop the run to move lessons by hand.</source>
        <translation>La griglia mostra il miglior orario trovato finora. Ferma l&apos;elaborazione per spostare le lezioni a mano.</translation>
    </message>
</context>
<context>
    <name>orario::ui::QuestionList</name>
    <message>
        <source>Is this how you mean it?</source>
        <translation>È questo che intendi?</translation>
    </message>
</context>
<context>
    <name>orario::ui::RecoveryBar</name>
    <message>
        <source>a new school</source>
        <translation>una nuova scuola</translation>
    </message>
    <message>
        <source>Orario ended unexpectedly with unsaved work on %1 (%2).</source>
        <translation>Orario si è chiuso inaspettatamente con lavoro non salvato su %1 (%2).</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Recupera</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Elimina</translation>
    </message>
    <message>
        <source>The work could not be recovered. The file that you last saved is not affected.</source>
        <translation>Impossibile recuperare il lavoro. L&apos;ultimo file salvato è intatto.</translation>
    </message>
</context>
<context>
    <name>orario::ui::RepairReview</name>
    <message>
        <source>Search longer</source>
        <translation>Cerca ancora</translation>
    </message>
    <message>
        <source>Checking the repair…</source>
        <translation>Verifica della riparazione…</translation>
    </message>
    <message numerus="yes">
        <source>The repair is ready. It moves %n lesson(s), and waits for you to accept it.</source>
        <translation>
            <numerusform>La riparazione è pronta. Sposta %n lezione e attende che tu la accetti.</numerusform>
            <numerusform>La riparazione è pronta. Sposta %n lezioni e attende che tu la accetti.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show the remedies</source>
        <translation>Mostra i rimedi</translation>
    </message>
    <message>
        <source>Look for the cause</source>
        <translation>Cerca la causa</translation>
    </message>
    <message>
        <source>Orario</source>
        <translation>Orario</translation>
    </message>
    <message numerus="yes">
        <source>A repair that moves %n lesson(s) is waiting for your answer on the Timetable page. What should become of it?</source>
        <translation>
            <numerusform>Una riparazione che sposta %n lezione attende la tua risposta nella pagina Orario. Che cosa vuoi farne?</numerusform>
            <numerusform>Una riparazione che sposta %n lezioni attende la tua risposta nella pagina Orario. Che cosa vuoi farne?</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Accept the repair</source>
        <translation>A&amp;ccetta la riparazione</translation>
    </message>
    <message>
        <source>&amp;Discard the repair</source>
        <translation>&amp;Scarta la riparazione</translation>
    </message>
</context>
<context>
    <name>orario::ui::RuleEditor</name>
    <message>
        <source>Select a rule to change it, or add one.</source>
        <translation>Seleziona una regola per modificarla, o aggiungine una.</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Vincolo</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>Preferenza</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Importanza</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Categoria</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>Didattica</translation>
    </message>
    <message>
        <source>Organisation</source>
        <translation>Organizzazione</translation>
    </message>
    <message>
        <source>Personal</source>
        <translation>Personale</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Commento</translation>
    </message>
    <message>
        <source>Change a rule</source>
        <translation>Modifica una regola</translation>
    </message>
    <message>
        <source>The last change to the rule was not made: %1.</source>
        <translation>L&apos;ultima modifica alla regola non è stata fatta: %1.</translation>
    </message>
    <message>
        <source>The new rule was not added: %1.</source>
        <translation>La nuova regola non è stata aggiunta: %1.</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>Aggiungi una regola</translation>
    </message>
    <message>
        <source>This rule is not applied: %1.</source>
        <translation>Questa regola non è applicata: %1.</translation>
    </message>
    <message>
        <source>The rule stays as it was for now: %1.</source>
        <translation>Per ora la regola resta com&apos;era: %1.</translation>
    </message>
    <message>
        <source>The rule is added once it is complete. So far, %1.</source>
        <translation>La regola sarà aggiunta quando è completa. Per ora, %1.</translation>
    </message>
</context>
<context>
    <name>orario::ui::RuleListModel</name>
    <message>
        <source>Wish, weight %1</source>
        <translation>Preferenza, peso %1</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Vincolo</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regola</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Importanza</translation>
    </message>
    <message>
        <source>Switch a rule on</source>
        <translation>Attiva una regola</translation>
    </message>
    <message>
        <source>Switch a rule off</source>
        <translation>Disattiva una regola</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>rule, what is wrong with it</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Not applied</source>
        <translation>Non applicata</translation>
    </message>
</context>
<context>
    <name>orario::ui::RulesPage</name>
    <message>
        <source>Equal say for each teacher</source>
        <translation>Pari peso a ogni docente</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regole</translation>
    </message>
    <message>
        <source>Of any kind</source>
        <translation>Di ogni tipo</translation>
    </message>
    <message>
        <source>&amp;Add a rule</source>
        <translation>A&amp;ggiungi una regola</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplica</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Elimina</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Cerca</translation>
    </message>
    <message>
        <source>Whose rules</source>
        <translation>Regole di chi</translation>
    </message>
    <message>
        <source>Kind of rule</source>
        <translation>Tipo di regola</translation>
    </message>
    <message>
        <source>Wishes count:</source>
        <translation>Preferenze:</translation>
    </message>
    <message>
        <source>teaching ×</source>
        <translation>didattica ×</translation>
    </message>
    <message>
        <source>organisation ×</source>
        <translation>organizzazione ×</translation>
    </message>
    <message>
        <source>personal ×</source>
        <translation>personali ×</translation>
    </message>
    <message>
        <source>Change a factor</source>
        <translation>Modifica un fattore</translation>
    </message>
    <message>
        <source>Each teacher&apos;s personal wishes add up to the same total, so that asking for more does not earn more.</source>
        <translation>Le preferenze personali di ogni docente danno lo stesso totale, così chi chiede di più non ottiene di più.</translation>
    </message>
    <message>
        <source>For anyone</source>
        <translation>Per chiunque</translation>
    </message>
    <message numerus="yes">
        <source>%n more rule(s) hidden by the filters.</source>
        <translation>
            <numerusform>Un&apos;altra regola è nascosta dai filtri.</numerusform>
            <numerusform>Altre %n regole sono nascoste dai filtri.</numerusform>
        </translation>
    </message>
    <message>
        <source>A must always holds in a finished timetable. A wish is met where it can be; the greater its weight, the sooner.</source>
        <translation>Un vincolo vale sempre in un orario finito. Una preferenza è soddisfatta dove si può; più pesa, prima viene.</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>Aggiungi una regola</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n rule(s)</source>
        <translation>
            <numerusform>Elimina %n regola</numerusform>
            <numerusform>Elimina %n regole</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Deleted: %n rule(s). Undo (Ctrl+Z) takes that back.</source>
        <translation>
            <numerusform>Eliminata %n regola. Annulla (Ctrl+Z) la ripristina.</numerusform>
            <numerusform>Eliminate %n regole. Annulla (Ctrl+Z) le ripristina.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not applied</source>
        <translation>Non applicata</translation>
    </message>
</context>
<context>
    <name>orario::ui::SheetModel</name>
    <message>
        <source>a new row begins with its %1</source>
        <translation>una nuova riga inizia dalla colonna %1</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Modifica %1</translation>
    </message>
    <message>
        <source>row %1, %2</source>
        <translation>riga %1, %2</translation>
    </message>
</context>
<context>
    <name>orario::ui::SheetPanel</name>
    <message>
        <source>Search</source>
        <translation>Cerca</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Su</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Giù</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplica</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Elimina</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>action, its keys</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>Nessun risultato per la ricerca.</translation>
    </message>
    <message>
        <source>Delete %1?</source>
        <translation>Eliminare %1?</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>Elimina %1</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>Duplica %1</translation>
    </message>
    <message>
        <source>Reorder %1</source>
        <translation>Riordina %1</translation>
    </message>
    <message>
        <source>Go to the next cell that needs attention (F4)</source>
        <translation>Vai alla prossima cella da controllare (F4)</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s) to check</source>
        <translation>
            <numerusform>%n cella da controllare</numerusform>
            <numerusform>%n celle da controllare</numerusform>
        </translation>
    </message>
    <message>
        <source>Ctrl+Tab leaves the sheet.</source>
        <translation>Ctrl+Tab esce dal foglio.</translation>
    </message>
    <message>
        <source>Deleted: %1. Undo (Ctrl+Z) takes that back.</source>
        <translation>Eliminato: %1. Annulla (Ctrl+Z) ripristina tutto.</translation>
    </message>
</context>
<context>
    <name>orario::ui::SheetView</name>
    <message>
        <source>the pasted cells reach past the last column</source>
        <translation>le celle incollate vanno oltre l&apos;ultima colonna</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Taglia</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copia</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Incolla</translation>
    </message>
</context>
<context>
    <name>orario::ui::SidePanel</name>
    <message>
        <source>Changes</source>
        <translation>Modifiche</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemi</translation>
    </message>
    <message>
        <source>Fairness</source>
        <translation>Equità</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>Versioni</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Pannelli</translation>
    </message>
</context>
<context>
    <name>orario::ui::SolveController</name>
    <message>
        <source>Solve (%1)</source>
        <translation>Elabora (%1)</translation>
    </message>
    <message>
        <source>The solver could not go on: %1</source>
        <translation>L&apos;elaborazione non è potuta proseguire: %1</translation>
    </message>
</context>
<context>
    <name>orario::ui::SolveControls</name>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Avvia</translation>
    </message>
    <message>
        <source>Start &amp;afresh</source>
        <translation>Avvia da &amp;zero</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausa</translation>
    </message>
    <message>
        <source>Stop and &amp;keep the best</source>
        <translation>&amp;Ferma e tieni il migliore</translation>
    </message>
    <message>
        <source>&amp;Improve the selection</source>
        <translation>&amp;Migliora la selezione</translation>
    </message>
    <message>
        <source>R&amp;epair</source>
        <translation>&amp;Ripara</translation>
    </message>
    <message>
        <source>Mend the broken musts by moving as few lessons as possible (F8)</source>
        <translation>Sana i vincoli violati spostando meno lezioni possibile (F8)</translation>
    </message>
    <message>
        <source>Make a timetable, or go on improving the one that is shown (F5)</source>
        <translation>Elabora un orario, o continua a migliorare quello mostrato (F5)</translation>
    </message>
    <message>
        <source>Make a new timetable, keeping only locked lessons and fixed hours (Shift+F5)</source>
        <translation>Elabora un nuovo orario, tenendo solo le lezioni bloccate e le ore fisse (Maiusc+F5)</translation>
    </message>
    <message numerus="yes">
        <source>%n second(s)</source>
        <translation>
            <numerusform>%n secondo</numerusform>
            <numerusform>%n secondi</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n minuto</numerusform>
            <numerusform>%n minuti</numerusform>
        </translation>
    </message>
    <message>
        <source>Until stopped</source>
        <translation>Senza limite</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>Me&amp;todo</translation>
    </message>
    <message>
        <source>Time &amp;limit</source>
        <translation>&amp;Durata</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>Ri&amp;prendi</translation>
    </message>
    <message>
        <source>Ad&amp;vanced</source>
        <translation>A&amp;vanzate</translation>
    </message>
    <message>
        <source>&amp;Method and parameters…</source>
        <translation>&amp;Metodo e parametri…</translation>
    </message>
    <message>
        <source>&amp;Compare methods…</source>
        <translation>&amp;Confronta i metodi…</translation>
    </message>
    <message>
        <source>%1, adjusted</source>
        <comment>a method with other parameters</comment>
        <translation>%1, modificato</translation>
    </message>
</context>
<context>
    <name>orario::ui::StartPage</name>
    <message>
        <source>Your school</source>
        <translation>La tua scuola</translation>
    </message>
    <message>
        <source>New school</source>
        <translation>Nuova scuola</translation>
    </message>
    <message>
        <source>Type in the week, the classes and their courses.</source>
        <translation>Inserisci la settimana, le classi e i loro insegnamenti.</translation>
    </message>
    <message>
        <source>Import a spreadsheet…</source>
        <translation>Importa un foglio di calcolo…</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Apri un file…</translation>
    </message>
    <message>
        <source>An Orario school, or a file from FET. You can also drop it on this window.</source>
        <translation>Una scuola di Orario, o un file di FET. Puoi anche trascinarlo su questa finestra.</translation>
    </message>
    <message>
        <source>Try an invented school</source>
        <translation>Prova una scuola inventata</translation>
    </message>
    <message>
        <source>Italian high school</source>
        <translation>Liceo</translation>
    </message>
    <message>
        <source>20 teachers and 10 classes, with days off, standby and personal wishes.</source>
        <translation>20 docenti e 10 classi, con giorni liberi, disposizioni e preferenze personali.</translation>
    </message>
    <message>
        <source>Secondary school</source>
        <translation>Scuola secondaria</translation>
    </message>
    <message>
        <source>Rooms in two buildings, divided classes and double lessons.</source>
        <translation>Aule in due edifici, classi divise e ore doppie.</translation>
    </message>
    <message>
        <source>College</source>
        <translation>Istituto universitario</translation>
    </message>
    <message>
        <source>The solver also picks a qualified teacher and a room for each course.</source>
        <translation>Orario sceglie anche un docente abilitato e un&apos;aula per ogni insegnamento.</translation>
    </message>
    <message>
        <source>Orario</source>
        <translation>Orario</translation>
    </message>
    <message>
        <source>Enter or open a school, press Start, and watch its timetable take shape.</source>
        <translation>Inserisci o apri una scuola, premi Avvia e guarda l&apos;orario prendere forma.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recenti</translation>
    </message>
    <message>
        <source>Start from the teaching loads or the timetable that you have in a spreadsheet.</source>
        <translation>Parti dalle cattedre o dall&apos;orario che hai in un foglio di calcolo.</translation>
    </message>
</context>
<context>
    <name>orario::ui::StudyPage</name>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Avvia</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>&amp;Ferma</translation>
    </message>
    <message>
        <source>Seconds for each &amp;run</source>
        <translation>Secondi per p&amp;rova</translation>
    </message>
    <message>
        <source>Runs of &amp;each</source>
        <translation>Prov&amp;e per ciascuno</translation>
    </message>
    <message numerus="yes">
        <source>%n run(s), which take about %1 s.</source>
        <translation>
            <numerusform>%n prova, che richiede circa %1 s.</numerusform>
            <numerusform>%n prove, che richiedono circa %1 s.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n run(s) done.</source>
        <translation>
            <numerusform>Completate: %1 su %n prova.</numerusform>
            <numerusform>Completate: %1 su %n prove.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Esporta</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Esportato in %1.</translation>
    </message>
    <message>
        <source>Save the picture…</source>
        <translation>Salva l&apos;immagine…</translation>
    </message>
</context>
<context>
    <name>orario::ui::SweepPage</name>
    <message>
        <source>Parameter</source>
        <translation>Parametro</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Da</translation>
    </message>
    <message>
        <source>To</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valori</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>In verticale</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>In orizzontale</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Mappa di calore</translation>
    </message>
    <message>
        <source>Each cell is the mean cost of unmet wishes. Blue is the best, and orange the worst.</source>
        <translation>Ogni cella è il costo medio delle preferenze non soddisfatte. Il blu è il migliore, l&apos;arancione il peggiore.</translation>
    </message>
    <message>
        <source>Export the table…</source>
        <translation>Esporta la tabella…</translation>
    </message>
    <message>
        <source>%1
broken musts: %2</source>
        <translation>%1
vincoli violati: %2</translation>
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
        <translation>Primo giorno</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Ultimo giorno</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>Vacanza</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Vacanze</translation>
    </message>
    <message>
        <source>&amp;Add a holiday</source>
        <translation>&amp;Aggiungi una vacanza</translation>
    </message>
    <message>
        <source>&amp;Remove it</source>
        <translation>&amp;Rimuovi</translation>
    </message>
    <message>
        <source>&amp;First day of term</source>
        <translation>&amp;Primo giorno di lezione</translation>
    </message>
    <message>
        <source>&amp;Last day of term</source>
        <translation>&amp;Ultimo giorno di lezione</translation>
    </message>
    <message>
        <source>Time &amp;zone</source>
        <translation>&amp;Fuso orario</translation>
    </message>
</context>
<context>
    <name>orario::ui::TimetableGrid</name>
    <message>
        <source>Timetable</source>
        <translation>Orario</translation>
    </message>
    <message>
        <source>%1, %2 %3</source>
        <comment>whose, day, period</comment>
        <translation>%1, %2 %3</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Not available</source>
        <translation>Non disponibile</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libero</translation>
    </message>
    <message>
        <source> · </source>
        <comment>between the parts of a status line</comment>
        <translation> · </translation>
    </message>
    <message>
        <source>There is nothing to show here. Choose other rows above, or clear the search.</source>
        <translation>Qui non c&apos;è nulla da mostrare. Scegli altre righe in alto, o cancella la ricerca.</translation>
    </message>
</context>
<context>
    <name>orario::ui::TimetablePage</name>
    <message>
        <source>Unplaced</source>
        <translation>Da collocare</translation>
    </message>
    <message numerus="yes">
        <source>The run also found %n quite different timetable(s). See the Versions tab.</source>
        <translation>
            <numerusform>L&apos;elaborazione ha trovato anche %n orario molto diverso. Vedi la scheda Versioni.</numerusform>
            <numerusform>L&apos;elaborazione ha trovato anche %n orari molto diversi. Vedi la scheda Versioni.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in %2 (locked)</source>
        <comment>lesson, room</comment>
        <translation>%1 in %2 (bloccata)</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>lesson, room</comment>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>%1, a fixed hour</source>
        <translation>%1, ora fissa</translation>
    </message>
    <message>
        <source>%1, time locked</source>
        <translation>%1, ora bloccata</translation>
    </message>
    <message>
        <source>This timetable is optimal: some wishes cannot all be met, and no timetable costs less.</source>
        <translation>Questo orario è ottimo: alcune preferenze non sono conciliabili, e nessun orario costa meno.</translation>
    </message>
    <message>
        <source>Looking for the fewest moves that mend every must…</source>
        <translation>Ricerca del minor numero di spostamenti che sanano ogni vincolo…</translation>
    </message>
    <message>
        <source>Unplaced (%1)</source>
        <comment>how many lessons</comment>
        <translation>Da collocare (%1)</translation>
    </message>
    <message>
        <source>Looking for fewer moves until the time limit. Stop shows the best so far.</source>
        <translation>Ricerca di meno spostamenti fino allo scadere del tempo. Ferma mostra il migliore finora.</translation>
    </message>
    <message>
        <source>Checking the timetable…</source>
        <translation>Verifica dell&apos;orario…</translation>
    </message>
</context>
<context>
    <name>orario::ui::VerdictBar</name>
    <message>
        <source>The run found no timetable that keeps every must.</source>
        <translation>L&apos;elaborazione non ha trovato un orario che rispetti tutti i vincoli.</translation>
    </message>
    <message>
        <source>Find out why</source>
        <translation>Scopri perché</translation>
    </message>
    <message>
        <source>No timetable can exist. %1.</source>
        <translation>Nessun orario può esistere. %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 There are %n reason(s) in all.</source>
        <translation>
            <numerusform>%1 In tutto c&apos;è %n motivo.</numerusform>
            <numerusform>%1 In tutto ci sono %n motivi.</numerusform>
        </translation>
    </message>
    <message>
        <source>See what to change</source>
        <translation>Vedi che cosa cambiare</translation>
    </message>
</context>
<context>
    <name>orario::ui::VersionsPanel</name>
    <message>
        <source>cost %1</source>
        <translation>costo %1</translation>
    </message>
    <message>
        <source>breaks musts</source>
        <translation>viola dei vincoli</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>Versioni</translation>
    </message>
    <message>
        <source>Keep as a version</source>
        <translation>Conserva come versione</translation>
    </message>
    <message>
        <source>Stores the selected timetable in the file, under a name</source>
        <translation>Memorizza nel file l&apos;orario selezionato, con un nome</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Usa</translation>
    </message>
    <message>
        <source>Makes the selected timetable the current one</source>
        <translation>Rende corrente l&apos;orario selezionato</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Confronta</translation>
    </message>
    <message>
        <source>Select two with Ctrl, or one to compare it with the current timetable</source>
        <translation>Selezionane due con Ctrl, o uno per confrontarlo con l&apos;orario corrente</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Elimina</translation>
    </message>
    <message>
        <source>Rename a version</source>
        <translation>Rinomina una versione</translation>
    </message>
    <message>
        <source>The current timetable</source>
        <translation>L&apos;orario corrente</translation>
    </message>
    <message>
        <source>Alternative %1</source>
        <translation>Alternativa %1</translation>
    </message>
    <message>
        <source>Version of %1</source>
        <translation>Versione del %1</translation>
    </message>
    <message>
        <source>Keep a version</source>
        <translation>Conserva una versione</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>Usa %1</translation>
    </message>
    <message numerus="yes">
        <source>This version has %n locked lesson(s) elsewhere. Undo brings the old timetable back.</source>
        <translation>
            <numerusform>Questa versione ha altrove %n lezione bloccata. Annulla riporta all&apos;orario precedente.</numerusform>
            <numerusform>Questa versione ha altrove %n lezioni bloccate. Annulla riporta all&apos;orario precedente.</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete a version</source>
        <translation>Elimina una versione</translation>
    </message>
    <message numerus="yes">
        <source>From “%1” (%2) to “%3” (%4), which is shown, %n lesson(s) would change.</source>
        <translation>
            <numerusform>Da «%1» (%2) a «%3» (%4), che è mostrato, cambierebbe %n lezione.</numerusform>
            <numerusform>Da «%1» (%2) a «%3» (%4), che è mostrato, cambierebbero %n lezioni.</numerusform>
        </translation>
    </message>
    <message>
        <source>checking…</source>
        <translation>verifica in corso…</translation>
    </message>
    <message>
        <source>Comparing the versions…</source>
        <translation>Confronto delle versioni…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ViewBar</name>
    <message>
        <source>Teachers</source>
        <translation>Docenti</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Classi</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Aule</translation>
    </message>
    <message>
        <source>Colour by class</source>
        <translation>Colore per classe</translation>
    </message>
    <message>
        <source>Colour by subject</source>
        <translation>Colore per materia</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Trova</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Righe</translation>
    </message>
    <message>
        <source>Whose week</source>
        <translation>Settimana di chi</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colori</translation>
    </message>
    <message>
        <source>Find a name or subject</source>
        <translation>Trova un nome o una materia</translation>
    </message>
    <message>
        <source>Whole school</source>
        <translation>Tutta la scuola</translation>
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
        <translation>Pagine</translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n docente</numerusform>
            <numerusform>%n docenti</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n classe</numerusform>
            <numerusform>%n classi</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s)</source>
        <translation>
            <numerusform>%n insegnamento</numerusform>
            <numerusform>%n insegnamenti</numerusform>
        </translation>
    </message>
    <message>
        <source>more lessons than time for %1</source>
        <translation>più lezioni che ore per %1</translation>
    </message>
</context>
</TS>
