<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ar" sourcelanguage="en">
<context>
    <name>Solvers</name>
    <message>
        <source>Temperature until the timetable is feasible; a broken must weighs 1 at first</source>
        <translation>درجة الحرارة إلى أن يصبح الجدول صالحًا؛ وزن الشرط المخالَف 1 في البداية</translation>
    </message>
    <message>
        <source>What a must gains for every 400 steps in which it stays broken</source>
        <translation>ما يزيده وزن الشرط كل 400 خطوة يبقى فيها مخالَفًا</translation>
    </message>
    <message>
        <source>Weight of a typical wish until the timetable is feasible</source>
        <translation>وزن الرغبة المعتادة إلى أن يصبح الجدول صالحًا</translation>
    </message>
    <message>
        <source>Temperature at the start of each cycle of polishing, in typical wishes</source>
        <translation>درجة الحرارة في بداية كل دورة تحسين، مقيسة بالرغبات المعتادة</translation>
    </message>
    <message>
        <source>Temperature at the end of each cycle</source>
        <translation>درجة الحرارة في نهاية كل دورة</translation>
    </message>
    <message>
        <source>Most lessons that one chain pushes aside</source>
        <translation>أقصى عدد من الدروس تزيحه سلسلة واحدة</translation>
    </message>
    <message>
        <source>Effort for fresh starts while the search is stalled, relative to the search itself</source>
        <translation>الجهد المخصص للبدء من جديد عند تعثر البحث، نسبةً إلى البحث نفسه</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>تلقائي</translation>
    </message>
    <message>
        <source>Kempe chains under rule weights that adapt to what is hard. The best choice for nearly every school.</source>
        <translation>سلاسل كيمبي بأوزان تتكيف مع القواعد الصعبة. الخيار الأفضل لمعظم المدارس.</translation>
    </message>
    <message>
        <source>Timetables in the population</source>
        <translation>عدد الجداول في المجتمع</translation>
    </message>
    <message>
        <source>Chance that a pair is crossed</source>
        <translation>احتمال تهجين زوج من الجداول</translation>
    </message>
    <message>
        <source>Chance that a teacher&apos;s line swaps two hours</source>
        <translation>احتمال تبديل حصتين في صف المعلم</translation>
    </message>
    <message>
        <source>Chance that a line swaps two runs of hours</source>
        <translation>احتمال تبديل سلسلتين من الحصص في الصف</translation>
    </message>
    <message>
        <source>Chance that a line swaps two days</source>
        <translation>احتمال تبديل يومين في الصف</translation>
    </message>
    <message>
        <source>How much likelier the best is to reproduce than the worst</source>
        <translation>كم تزيد فرصة الأفضل في التكاثر على فرصة الأسوأ</translation>
    </message>
    <message>
        <source>1 carries the best timetable into the next generation</source>
        <translation>القيمة 1 تنقل أفضل جدول إلى الجيل التالي</translation>
    </message>
    <message>
        <source>Cost of a broken must in selection, in typical wishes</source>
        <translation>كلفة الشرط المخالَف عند الانتقاء، مقيسة بالرغبات المعتادة</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>جيني</translation>
    </message>
    <message>
        <source>Breeds a population of timetables by exchanging and mutating teachers&apos; weeks, and repairs the clashes.</source>
        <translation>يطوّر مجتمعًا من الجداول بتبادل أسابيع المعلمين وتحويرها، ويصلح التعارضات.</translation>
    </message>
    <message>
        <source>Memetic</source>
        <translation>ميمي</translation>
    </message>
    <message>
        <source>The genetic algorithm, with each new timetable improved by local search.</source>
        <translation>الخوارزمية الجينية، مع تحسين كل جدول جديد بالبحث المحلي.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>إصلاح</translation>
    </message>
    <message>
        <source>Mends every broken must, and moves as few lessons as it can.</source>
        <translation>يعالج كل شرط مخالَف بنقل أقل عدد ممكن من الدروس.</translation>
    </message>
    <message>
        <source>Moves weighed in each step</source>
        <translation>النقلات التي تُقيَّم في كل خطوة</translation>
    </message>
    <message>
        <source>Fewest steps for which a lesson may not return</source>
        <translation>أقل عدد من الخطوات يُمنع فيها الدرس من العودة</translation>
    </message>
    <message>
        <source>Most steps for which a lesson may not return</source>
        <translation>أقصى عدد من الخطوات يُمنع فيها الدرس من العودة</translation>
    </message>
    <message>
        <source>First cost of a broken must, in typical wishes</source>
        <translation>الكلفة الأولى للشرط المخالَف، مقيسة بالرغبات المعتادة</translation>
    </message>
    <message>
        <source>Share of that cost that a must gains in each step in which it stays broken</source>
        <translation>نسبة الزيادة في تلك الكلفة في كل خطوة يبقى فيها الشرط مخالَفًا</translation>
    </message>
    <message>
        <source>Steps without progress before a relaxation</source>
        <translation>عدد الخطوات دون تقدم قبل تخفيف الشروط</translation>
    </message>
    <message>
        <source>Length of a relaxation; 0 for none</source>
        <translation>مدة التخفيف؛ 0 لإلغائه</translation>
    </message>
    <message>
        <source>Cost of a broken must during a relaxation, in typical wishes</source>
        <translation>كلفة الشرط المخالَف أثناء التخفيف، مقيسة بالرغبات المعتادة</translation>
    </message>
    <message>
        <source>Tabu search</source>
        <translation>البحث المحظور</translation>
    </message>
    <message>
        <source>Always makes the best move in sight, never undoes a recent one, and relaxes the musts when it is stuck.</source>
        <translation>يختار دائمًا أفضل نقلة متاحة، ولا يتراجع عن نقلة حديثة، ويخفف الشروط إذا تعثر.</translation>
    </message>
    <message>
        <source>First temperature, in typical wishes</source>
        <translation>درجة الحرارة الأولى، مقيسة بالرغبات المعتادة</translation>
    </message>
    <message>
        <source>What the temperature is multiplied by after each plateau</source>
        <translation>ما تُضرب فيه درجة الحرارة بعد كل مرحلة</translation>
    </message>
    <message>
        <source>Steps at each temperature, for each lesson</source>
        <translation>الخطوات عند كل درجة حرارة، لكل درس</translation>
    </message>
    <message>
        <source>Cost of a broken must, in typical wishes</source>
        <translation>كلفة الشرط المخالَف، مقيسة بالرغبات المعتادة</translation>
    </message>
    <message>
        <source>1 goes back to the first temperature when the search is frozen</source>
        <translation>القيمة 1 تعيد درجة الحرارة الأولى إذا تجمد البحث</translation>
    </message>
    <message>
        <source>Simulated annealing</source>
        <translation>محاكاة التلدين</translation>
    </message>
    <message>
        <source>Accepts ever fewer worsening moves, and is reheated or relaxed when it freezes.</source>
        <translation>يقل قبوله للنقلات الأسوأ تدريجيًا، ويُعاد تسخينه أو تخفيفه إذا تجمد.</translation>
    </message>
    <message>
        <source>Without chains: broken musts that a timetable may have before it is filtered</source>
        <translation>دون سلاسل: عدد الشروط المخالَفة المسموح به في الجدول قبل ترشيحه</translation>
    </message>
    <message>
        <source>Without chains: cost of a broken must in local search, in typical wishes</source>
        <translation>دون سلاسل: كلفة الشرط المخالَف في البحث المحلي، مقيسة بالرغبات المعتادة</translation>
    </message>
    <message>
        <source>With chains: moves spent on each new timetable at first, for each lesson</source>
        <translation>مع السلاسل: النقلات المخصصة في البداية لكل جدول جديد، لكل درس</translation>
    </message>
    <message>
        <source>What that is multiplied by after a generation without progress</source>
        <translation>ما يُضرب فيه ذلك بعد جيل بلا تقدم</translation>
    </message>
    <message>
        <source>1 for a greedy start and chains of lessons; 0 for a random start and swaps within one teacher&apos;s line</source>
        <translation>القيمة 1 لبداية جشعة وسلاسل دروس؛ و0 لبداية عشوائية وتبديلات داخل صف المعلم</translation>
    </message>
    <message>
        <source>Steps after which those gains shrink by a tenth</source>
        <translation>الخطوات التي تنقص بعدها تلك الزيادات بمقدار العُشر</translation>
    </message>
    <message>
        <source>Share of the children in which two lessons change places</source>
        <translation>نسبة الأبناء التي يتبادل فيها درسان موضعيهما</translation>
    </message>
    <message>
        <source>Generations without progress after which the run ends</source>
        <translation>عدد الأجيال بلا تقدم الذي ينتهي بعده التشغيل</translation>
    </message>
    <message>
        <source>Genetic, on orders</source>
        <translation>جيني، على الترتيب</translation>
    </message>
    <message>
        <source>Breeds the order in which lessons are placed. Each takes the first time that fits.</source>
        <translation>يطوّر ترتيب توزيع الدروس. يأخذ كل درس أول وقت يناسبه.</translation>
    </message>
    <message>
        <source>Memetic, on orders</source>
        <translation>ميمي، على الترتيب</translation>
    </message>
    <message>
        <source>Breeds the order in which lessons are placed. Each takes the best time that is left.</source>
        <translation>يطوّر ترتيب توزيع الدروس. يأخذ كل درس أفضل وقت متبقٍّ.</translation>
    </message>
    <message>
        <source>Candidates for each course</source>
        <translation>عدد المرشحين لكل مقرر</translation>
    </message>
    <message>
        <source>Generations for each course</source>
        <translation>عدد الأجيال لكل مقرر</translation>
    </message>
    <message>
        <source>Times that every course is settled; 0 for as long as the run lasts</source>
        <translation>مرات معالجة كل مقرر؛ 0 للاستمرار طوال التشغيل</translation>
    </message>
    <message>
        <source>Chance that a gene is drawn afresh</source>
        <translation>احتمال سحب الجين من جديد</translation>
    </message>
    <message>
        <source>Candidates of which the best becomes a parent</source>
        <translation>عدد المرشحين الذين يُختار أفضلهم أبًا</translation>
    </message>
    <message>
        <source>Scale of the difference between two candidates</source>
        <translation>معامل الفرق بين مرشحَين</translation>
    </message>
    <message>
        <source>Chance that a gene comes from the mutant</source>
        <translation>احتمال أن يأتي الجين من الطافر</translation>
    </message>
    <message>
        <source>Real-coded genetic</source>
        <translation>جيني بأعداد حقيقية</translation>
    </message>
    <message>
        <source>Settles one course after the other, breeding its teacher, room and times as numbers.</source>
        <translation>يعالج المقررات واحدًا تلو الآخر، مطوّرًا معلم المقرر وقاعته وأوقاته على هيئة أعداد.</translation>
    </message>
    <message>
        <source>Differential evolution</source>
        <translation>التطور التفاضلي</translation>
    </message>
    <message>
        <source>Settles one course after the other, moving each candidate by the difference between two others.</source>
        <translation>يعالج المقررات واحدًا تلو الآخر، محرّكًا كل مرشح بمقدار الفرق بين مرشحَين آخرَين.</translation>
    </message>
    <message>
        <source>Random moves tried in each child, for each lesson</source>
        <translation>النقلات العشوائية المجرَّبة في كل ابن، لكل درس</translation>
    </message>
    <message>
        <source>Grouping genetic</source>
        <translation>جيني تجميعي</translation>
    </message>
    <message>
        <source>Breeds timetables without clashes by exchanging whole periods.</source>
        <translation>يطوّر جداول بلا تعارضات بتبادل حصص كاملة.</translation>
    </message>
    <message>
        <source>Share of the new timetables that come from recombination</source>
        <translation>نسبة الجداول الجديدة الناتجة عن التهجين</translation>
    </message>
    <message>
        <source>Periods that are emptied and filled again in each child</source>
        <translation>الحصص التي تُفرَّغ ثم تُملأ في كل ابن</translation>
    </message>
    <message>
        <source>Share of each generation in which lessons are shoved</source>
        <translation>نسبة ما تُزاح فيه الدروس من كل جيل</translation>
    </message>
    <message>
        <source>Periods that the clique search fills in each child</source>
        <translation>الحصص التي يملؤها البحث عن الزمر في كل ابن</translation>
    </message>
    <message>
        <source>1 shoves aside the lessons with the least shove index; 0 those with the fewest students</source>
        <translation>القيمة 1 تزيح الدروس ذات أدنى مؤشر إزاحة؛ و0 تزيح أقلها طلابًا</translation>
    </message>
    <message>
        <source>What a lesson&apos;s shove index gains when it is pushed out</source>
        <translation>زيادة مؤشر إزاحة الدرس عند إخراجه</translation>
    </message>
    <message>
        <source>Memetic, with shoving</source>
        <translation>ميمي، مع الإزاحة</translation>
    </message>
    <message>
        <source>Breeds timetables without clashes, and shoves the unplaced lessons in.</source>
        <translation>يطوّر جداول بلا تعارضات، ويُدخل الدروس غير الموزَّعة بالإزاحة.</translation>
    </message>
</context>
<context>
    <name>orario::Text</name>
    <message>
        <source>Makes school timetables.</source>
        <translation>يُعدّ الجداول المدرسية.</translation>
    </message>
    <message>
        <source>An Orario school or a FET file to open.</source>
        <translation>ملف مدرسة من Orario أو ملف FET لفتحه.</translation>
    </message>
    <message>
        <source>expected a whole number from %1 to %2, found &quot;%3&quot;</source>
        <translation>المطلوب عدد صحيح من %1 إلى %2، والموجود &quot;%3&quot;</translation>
    </message>
    <message>
        <source>expected a number from %1 to %2, found &quot;%3&quot;</source>
        <translation>المطلوب عدد من %1 إلى %2، والموجود &quot;%3&quot;</translation>
    </message>
    <message>
        <source>solver %1 has no parameter &quot;%2&quot;; see orario-cli solvers</source>
        <translation>ليس للطريقة %1 معامل باسم &quot;%2&quot;؛ راجع orario-cli solvers</translation>
    </message>
    <message>
        <source>a command is missing</source>
        <translation>لم يُحدَّد أي أمر</translation>
    </message>
    <message>
        <source>there is no command &quot;%1&quot;; see orario-cli --help</source>
        <translation>لا يوجد أمر باسم &quot;%1&quot;؛ راجع orario-cli --help</translation>
    </message>
    <message numerus="yes">
        <source>expected %n file name(s), found %1; see orario-cli --help</source>
        <translation>
            <numerusform>المطلوب %n ملف، والموجود %1؛ راجع orario-cli --help</numerusform>
            <numerusform>المطلوب ملف واحد، والموجود %1؛ راجع orario-cli --help</numerusform>
            <numerusform>المطلوب ملفان، والموجود %1؛ راجع orario-cli --help</numerusform>
            <numerusform>المطلوب %n ملفات، والموجود %1؛ راجع orario-cli --help</numerusform>
            <numerusform>المطلوب %n ملفًا، والموجود %1؛ راجع orario-cli --help</numerusform>
            <numerusform>المطلوب %n ملف، والموجود %1؛ راجع orario-cli --help</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 s   best so far: hard cost %2, soft cost %3</source>
        <translation>‏%1 ث   الأفضل حتى الآن: كلفة الشروط %2، كلفة الرغبات %3</translation>
    </message>
    <message>
        <source>The timetable was not saved; give -o OUT to keep it.</source>
        <translation>لم يُحفظ الجدول؛ استخدم ‎-o OUT للاحتفاظ به.</translation>
    </message>
    <message>
        <source>there is not enough memory for this school</source>
        <translation>الذاكرة لا تكفي لهذه المدرسة</translation>
    </message>
    <message>
        <source>wish (%1): %2</source>
        <translation>رغبة (%1): ‏%2</translation>
    </message>
    <message>
        <source>must: %1</source>
        <translation>شرط: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) moved</source>
        <translation>
            <numerusform>تم نقل %n درس</numerusform>
            <numerusform>تم نقل درس واحد</numerusform>
            <numerusform>تم نقل درسين</numerusform>
            <numerusform>تم نقل %n دروس</numerusform>
            <numerusform>تم نقل %n درسًا</numerusform>
            <numerusform>تم نقل %n درس</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2. %3</source>
        <comment>solver name, title, help</comment>
        <translation>%1: %2. %3</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>‏%1 (من %2 إلى %3)</translation>
    </message>
    <message>
        <source>not placed</source>
        <translation>غير موزَّع</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>time, room</comment>
        <translation>‏%1 في %2</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <comment>time, teacher</comment>
        <translation>‏%1 مع %2</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <comment>lesson, old place, new place</comment>
        <translation>‏%1: من %2 إلى %3</translation>
    </message>
    <message>
        <source>%1 has %2 then</source>
        <translation>لدى %1 درس %2 في ذلك الوقت</translation>
    </message>
    <message>
        <source>%1 teaches %2 then</source>
        <translation>لدى %1 تدريس %2 في ذلك الوقت</translation>
    </message>
    <message>
        <source>%1 is taken by %2 then</source>
        <translation>القاعة %1 مشغولة بدرس %2 في ذلك الوقت</translation>
    </message>
    <message>
        <source>against “%1”</source>
        <translation>يخالف «%1»</translation>
    </message>
    <message>
        <source>helps “%1”</source>
        <translation>يخدم «%1»</translation>
    </message>
    <message>
        <source>It is here now</source>
        <translation>هذا موضعه الحالي</translation>
    </message>
    <message>
        <source>An equal lesson is here already</source>
        <translation>يوجد هنا درس مماثل</translation>
    </message>
    <message>
        <source>The lesson would run past the end of the day</source>
        <translation>سيتجاوز الدرس نهاية اليوم</translation>
    </message>
    <message>
        <source>It would break “%1”</source>
        <translation>سيخالف «%1»</translation>
    </message>
    <message>
        <source>Swap with %1</source>
        <translation>تبديل مع %1</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>شاغر</translation>
    </message>
    <message>
        <source>; </source>
        <comment>between reasons</comment>
        <translation>؛ </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n lesson(s) at once on %2: %3</source>
        <translation>
            <numerusform>لدى %1 ‏%n درس في وقت واحد (%2): ‏%3</numerusform>
            <numerusform>لدى %1 ‏درس واحد في وقت واحد (%2): ‏%3</numerusform>
            <numerusform>لدى %1 ‏درسان في وقت واحد (%2): ‏%3</numerusform>
            <numerusform>لدى %1 ‏%n دروس في وقت واحد (%2): ‏%3</numerusform>
            <numerusform>لدى %1 ‏%n درسًا في وقت واحد (%2): ‏%3</numerusform>
            <numerusform>لدى %1 ‏%n درس في وقت واحد (%2): ‏%3</numerusform>
        </translation>
    </message>
    <message>
        <source>A lesson of %1 is not placed</source>
        <translation>أحد دروس %1 غير موزَّع</translation>
    </message>
    <message>
        <source>A lesson of %1 falls in a break</source>
        <translation>أحد دروس %1 يقع في استراحة</translation>
    </message>
    <message>
        <source>A lesson of %1 is not at its fixed hour</source>
        <translation>أحد دروس %1 ليس في حصته الثابتة</translation>
    </message>
    <message>
        <source>A lesson of %1 does not have the room that it needs</source>
        <translation>أحد دروس %1 ليس في القاعة التي يحتاجها</translation>
    </message>
    <message>
        <source>A lesson of %1 is in a room that is too small</source>
        <translation>أحد دروس %1 في قاعة أصغر من اللازم</translation>
    </message>
    <message>
        <source>A lesson of %1 does not have one room from each set of its suite</source>
        <translation>أحد دروس %1 ليست له قاعة من كل مجموعة في قاعته المركّبة</translation>
    </message>
    <message>
        <source>The lessons of %1 have different teachers</source>
        <translation>لدروس %1 معلمون مختلفون</translation>
    </message>
    <message>
        <source>No teacher is qualified for %1</source>
        <translation>لا يوجد معلم مؤهل لتدريس %1</translation>
    </message>
    <message>
        <source>Not met on %1: “%2”</source>
        <translation>لم يتحقق يوم %1: «‏%2»</translation>
    </message>
    <message>
        <source>Not met: “%1”</source>
        <translation>لم يتحقق: «%1»</translation>
    </message>
    <message>
        <source>The school has no lessons</source>
        <translation>لا دروس في المدرسة</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s), none placed yet</source>
        <translation>
            <numerusform>%n درس، ولم يبدأ التوزيع بعد</numerusform>
            <numerusform>درس واحد، ولم يبدأ التوزيع بعد</numerusform>
            <numerusform>درسان، ولم يبدأ التوزيع بعد</numerusform>
            <numerusform>%n دروس، ولم يبدأ التوزيع بعد</numerusform>
            <numerusform>%n درسًا، ولم يبدأ التوزيع بعد</numerusform>
            <numerusform>%n درس، ولم يبدأ التوزيع بعد</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>All %n lesson(s) placed</source>
        <translation>
            <numerusform>وُزّعت كل الدروس (%n)</numerusform>
            <numerusform>وُزّعت كل الدروس (%n)</numerusform>
            <numerusform>وُزّعت كل الدروس (%n)</numerusform>
            <numerusform>وُزّعت كل الدروس (%n)</numerusform>
            <numerusform>وُزّعت كل الدروس (%n)</numerusform>
            <numerusform>وُزّعت كل الدروس (%n)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n lesson(s) not placed</source>
        <translation>
            <numerusform>لم يوزَّع %1 من أصل %n درس</numerusform>
            <numerusform>لم يوزَّع %1 من أصل درس واحد</numerusform>
            <numerusform>لم يوزَّع %1 من أصل درسين</numerusform>
            <numerusform>لم يوزَّع %1 من أصل %n دروس</numerusform>
            <numerusform>لم يوزَّع %1 من أصل %n درسًا</numerusform>
            <numerusform>لم يوزَّع %1 من أصل %n درس</numerusform>
        </translation>
    </message>
    <message>
        <source>no clashes or broken musts</source>
        <translation>لا تعارضات ولا شروط مخالَفة</translation>
    </message>
    <message numerus="yes">
        <source>%n clash(es) or broken must(s)</source>
        <translation>
            <numerusform>%n من التعارضات أو الشروط المخالَفة</numerusform>
            <numerusform>تعارض واحد أو شرط مخالَف</numerusform>
            <numerusform>تعارضان أو شرطان مخالَفان</numerusform>
            <numerusform>%n تعارضات أو شروط مخالَفة</numerusform>
            <numerusform>%n من التعارضات أو الشروط المخالَفة</numerusform>
            <numerusform>%n من التعارضات أو الشروط المخالَفة</numerusform>
        </translation>
    </message>
    <message>
        <source>every wish met</source>
        <translation>تحققت كل الرغبات</translation>
    </message>
    <message numerus="yes">
        <source>%n wish(es) unmet, costing %1</source>
        <translation>
            <numerusform>لم تتحقق %n رغبة، بكلفة %1</numerusform>
            <numerusform>لم تتحقق رغبة واحدة، بكلفة %1</numerusform>
            <numerusform>لم تتحقق رغبتان، بكلفة %1</numerusform>
            <numerusform>لم تتحقق %n رغبات، بكلفة %1</numerusform>
            <numerusform>لم تتحقق %n رغبة، بكلفة %1</numerusform>
            <numerusform>لم تتحقق %n رغبة، بكلفة %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n imported rule(s) not checked</source>
        <translation>
            <numerusform>لم تُفحص %n قاعدة من القواعد المستوردة</numerusform>
            <numerusform>لم تُفحص قاعدة واحدة من القواعد المستوردة</numerusform>
            <numerusform>لم تُفحص قاعدتان من القواعد المستوردة</numerusform>
            <numerusform>لم تُفحص %n قواعد من القواعد المستوردة</numerusform>
            <numerusform>لم تُفحص %n قاعدة من القواعد المستوردة</numerusform>
            <numerusform>لم تُفحص %n قاعدة من القواعد المستوردة</numerusform>
        </translation>
    </message>
    <message>
        <source> · </source>
        <comment>between the parts of a status line</comment>
        <translation> · ‏</translation>
    </message>
    <message>
        <source>a class is divided into at least two parts</source>
        <translation>يُقسَّم الفصل إلى مجموعتين على الأقل</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>class, part</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a whole number of periods, such as 4, nor a pattern such as 2+1+1</source>
        <translation>القيمة &quot;%1&quot; ليست عددًا صحيحًا من الحصص مثل 4، ولا تقسيمًا مثل ‎2+1+1</translation>
    </message>
    <message>
        <source>a lesson lasts 1 to %1 periods, not %2</source>
        <translation>طول الدرس بالحصص من 1 إلى %1، وليس %2</translation>
    </message>
    <message>
        <source>a course has at most %1 lessons</source>
        <translation>أقصى عدد لدروس المقرر %1</translation>
    </message>
    <message>
        <source>This rule is about tags. Give some courses a tag first, on the Courses page.</source>
        <translation>هذه القاعدة تخص الوسوم. أضف أولًا وسمًا إلى بعض المقررات في صفحة المقررات.</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) will be deleted: %1.</source>
        <translation>
            <numerusform>سيُحذف %n مقرر: %1.</numerusform>
            <numerusform>سيُحذف مقرر واحد: %1.</numerusform>
            <numerusform>سيُحذف مقرران: %1.</numerusform>
            <numerusform>سيُحذف %n مقررات: %1.</numerusform>
            <numerusform>سيُحذف %n مقررًا: %1.</numerusform>
            <numerusform>سيُحذف %n مقرر: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) will have no teacher: %1.</source>
        <translation>
            <numerusform>سيبقى %n مقرر بلا معلم: %1.</numerusform>
            <numerusform>سيبقى مقرر واحد بلا معلم: %1.</numerusform>
            <numerusform>سيبقى مقرران بلا معلم: %1.</numerusform>
            <numerusform>سيبقى %n مقررات بلا معلم: %1.</numerusform>
            <numerusform>سيبقى %n مقررًا بلا معلم: %1.</numerusform>
            <numerusform>سيبقى %n مقرر بلا معلم: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) will no longer mention it: %1.</source>
        <translation>
            <numerusform>سيُزال ذكره من %n مقرر: %1.</numerusform>
            <numerusform>سيُزال ذكره من مقرر واحد: %1.</numerusform>
            <numerusform>سيُزال ذكره من مقررين: %1.</numerusform>
            <numerusform>سيُزال ذكره من %n مقررات: %1.</numerusform>
            <numerusform>سيُزال ذكره من %n مقررًا: %1.</numerusform>
            <numerusform>سيُزال ذكره من %n مقرر: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) of the class will be deleted.</source>
        <translation>
            <numerusform>ستُحذف %n مجموعة من الفصل.</numerusform>
            <numerusform>ستُحذف مجموعة واحدة من الفصل.</numerusform>
            <numerusform>ستُحذف مجموعتان من الفصل.</numerusform>
            <numerusform>ستُحذف %n مجموعات من الفصل.</numerusform>
            <numerusform>ستُحذف %n مجموعة من الفصل.</numerusform>
            <numerusform>ستُحذف %n مجموعة من الفصل.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) will be deleted: %1.</source>
        <translation>
            <numerusform>ستُحذف %n قاعدة: %1.</numerusform>
            <numerusform>ستُحذف قاعدة واحدة: %1.</numerusform>
            <numerusform>ستُحذف قاعدتان: %1.</numerusform>
            <numerusform>ستُحذف %n قواعد: %1.</numerusform>
            <numerusform>ستُحذف %n قاعدة: %1.</numerusform>
            <numerusform>ستُحذف %n قاعدة: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) will no longer have a place in the timetable.</source>
        <translation>
            <numerusform>سيخرج %n درس من الجدول.</numerusform>
            <numerusform>سيخرج درس واحد من الجدول.</numerusform>
            <numerusform>سيخرج درسان من الجدول.</numerusform>
            <numerusform>سيخرج %n دروس من الجدول.</numerusform>
            <numerusform>سيخرج %n درسًا من الجدول.</numerusform>
            <numerusform>سيخرج %n درس من الجدول.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n imported item(s) that Orario keeps for FET will be deleted.</source>
        <translation>
            <numerusform>سيُحذف %n من العناصر المستوردة التي يحتفظ بها Orario من أجل FET.</numerusform>
            <numerusform>سيُحذف %n من العناصر المستوردة التي يحتفظ بها Orario من أجل FET.</numerusform>
            <numerusform>سيُحذف %n من العناصر المستوردة التي يحتفظ بها Orario من أجل FET.</numerusform>
            <numerusform>سيُحذف %n من العناصر المستوردة التي يحتفظ بها Orario من أجل FET.</numerusform>
            <numerusform>سيُحذف %n من العناصر المستوردة التي يحتفظ بها Orario من أجل FET.</numerusform>
            <numerusform>سيُحذف %n من العناصر المستوردة التي يحتفظ بها Orario من أجل FET.</numerusform>
        </translation>
    </message>
    <message>
        <source>the file cannot be written (%1)</source>
        <translation>تعذرت كتابة الملف (%1)</translation>
    </message>
    <message>
        <source>%1, all</source>
        <translation>‏%1، الكل</translation>
    </message>
    <message>
        <source>terms</source>
        <translation>الفصول الدراسية</translation>
    </message>
    <message>
        <source>block planning</source>
        <translation>التخطيط بالكتل</translation>
    </message>
    <message>
        <source>mornings-afternoons</source>
        <translation>الصباح والمساء</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 is not understood and was left out (%n time(s), first on line %3).</source>
        <translation>
            <numerusform>العنصر %1 في %2 غير مفهوم وقد أُهمل (%n مرة، بدءًا من السطر %3).</numerusform>
            <numerusform>العنصر %1 في %2 غير مفهوم وقد أُهمل (مرة واحدة، بدءًا من السطر %3).</numerusform>
            <numerusform>العنصر %1 في %2 غير مفهوم وقد أُهمل (مرتين، بدءًا من السطر %3).</numerusform>
            <numerusform>العنصر %1 في %2 غير مفهوم وقد أُهمل (%n مرات، بدءًا من السطر %3).</numerusform>
            <numerusform>العنصر %1 في %2 غير مفهوم وقد أُهمل (%n مرة، بدءًا من السطر %3).</numerusform>
            <numerusform>العنصر %1 في %2 غير مفهوم وقد أُهمل (%n مرة، بدءًا من السطر %3).</numerusform>
        </translation>
    </message>
    <message>
        <source>this is not a FET file</source>
        <translation>هذا ليس ملف FET</translation>
    </message>
    <message>
        <source>this is XML, but not a FET file: it begins with &lt;%1&gt;</source>
        <translation>هذا XML لكنه ليس ملف FET: فهو يبدأ بالعنصر &lt;%1&gt;</translation>
    </message>
    <message>
        <source>this file is in FET&apos;s %1 mode, and Orario reads only the standard (official) mode</source>
        <translation>هذا الملف بنمط «%1» في FET، ولا يقرأ Orario إلا النمط القياسي (الرسمي)</translation>
    </message>
    <message>
        <source>Control characters in names or comments are left out, since XML cannot hold them.</source>
        <translation>أُهملت محارف التحكم في الأسماء والتعليقات لأن XML لا يقبلها.</translation>
    </message>
    <message>
        <source>there is no day &quot;%1&quot;</source>
        <translation>لا يوجد يوم باسم &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no hour &quot;%1&quot;</source>
        <translation>لا توجد حصة باسم &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no subject &quot;%1&quot;</source>
        <translation>لا توجد مادة باسم &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no activity tag &quot;%1&quot;</source>
        <translation>لا يوجد وسم نشاط باسم &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no teacher &quot;%1&quot;</source>
        <translation>لا يوجد معلم باسم &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no students set &quot;%1&quot;</source>
        <translation>لا توجد مجموعة طلاب باسم &quot;%1&quot;</translation>
    </message>
    <message>
        <source>the students set &quot;%1&quot; is listed twice</source>
        <translation>مجموعة الطلاب &quot;%1&quot; مذكورة مرتين</translation>
    </message>
    <message>
        <source>there is no building &quot;%1&quot;</source>
        <translation>لا يوجد مبنى باسم &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no room &quot;%1&quot;</source>
        <translation>لا توجد قاعة باسم &quot;%1&quot;</translation>
    </message>
    <message numerus="yes">
        <source>FET cannot choose teachers. Where a course takes any qualified teacher, it has the one chosen so far, or none (%n course(s)).</source>
        <translation>
            <numerusform>لا يختار FET المعلمين. المقرر المتاح لأي معلم مؤهل يأخذ المعلم المختار حتى الآن، أو يبقى بلا معلم (%n مقرر).</numerusform>
            <numerusform>لا يختار FET المعلمين. المقرر المتاح لأي معلم مؤهل يأخذ المعلم المختار حتى الآن، أو يبقى بلا معلم (مقرر واحد).</numerusform>
            <numerusform>لا يختار FET المعلمين. المقرر المتاح لأي معلم مؤهل يأخذ المعلم المختار حتى الآن، أو يبقى بلا معلم (مقرران).</numerusform>
            <numerusform>لا يختار FET المعلمين. المقرر المتاح لأي معلم مؤهل يأخذ المعلم المختار حتى الآن، أو يبقى بلا معلم (%n مقررات).</numerusform>
            <numerusform>لا يختار FET المعلمين. المقرر المتاح لأي معلم مؤهل يأخذ المعلم المختار حتى الآن، أو يبقى بلا معلم (%n مقررًا).</numerusform>
            <numerusform>لا يختار FET المعلمين. المقرر المتاح لأي معلم مؤهل يأخذ المعلم المختار حتى الآن، أو يبقى بلا معلم (%n مقرر).</numerusform>
        </translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>التدريس</translation>
    </message>
    <message>
        <source>FET allows at most two lessons on one day under this rule: %1.</source>
        <translation>لا يسمح FET بأكثر من درسين في اليوم مع هذه القاعدة: %1.</translation>
    </message>
    <message>
        <source>Duties such as standby become ordinary activities.</source>
        <translation>تصبح المهام، كالاحتياط، أنشطة عادية.</translation>
    </message>
    <message>
        <source>Room features become lists of rooms.</source>
        <translation>تتحول تجهيزات القاعات إلى قوائم قاعات.</translation>
    </message>
    <message>
        <source>The clock times of periods are left out.</source>
        <translation>أُهملت مواقيت الحصص.</translation>
    </message>
    <message>
        <source>Only the current timetable is written.</source>
        <translation>يُكتب الجدول الحالي فقط.</translation>
    </message>
    <message numerus="yes">
        <source>%1 says %2, but %n are listed</source>
        <translation>
            <numerusform>قيمة %1 هي %2، لكن عدد المذكور %n</numerusform>
            <numerusform>قيمة %1 هي %2، لكن عدد المذكور %n</numerusform>
            <numerusform>قيمة %1 هي %2، لكن عدد المذكور %n</numerusform>
            <numerusform>قيمة %1 هي %2، لكن عدد المذكور %n</numerusform>
            <numerusform>قيمة %1 هي %2، لكن عدد المذكور %n</numerusform>
            <numerusform>قيمة %1 هي %2، لكن عدد المذكور %n</numerusform>
        </translation>
    </message>
    <message>
        <source>the activity id %1 is used twice</source>
        <translation>معرّف النشاط %1 مستخدم مرتين</translation>
    </message>
    <message>
        <source>there is no activity with the id %1</source>
        <translation>لا يوجد نشاط بالمعرّف %1</translation>
    </message>
    <message>
        <source>FET needs different names, so a second &quot;%1&quot; is written as &quot;%2&quot;.</source>
        <translation>يشترط FET اختلاف الأسماء، لذا كُتب &quot;%1&quot; الثاني باسم &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>FET cannot express this %1: %2.</source>
        <translation>لا يستطيع FET التعبير عن هذه القاعدة (%1): ‏%2.</translation>
    </message>
    <message>
        <source>must</source>
        <translation>شرط</translation>
    </message>
    <message>
        <source>wish</source>
        <translation>رغبة</translation>
    </message>
    <message>
        <source>Only a FET newer than 6.8.5 follows this rule: %1.</source>
        <translation>لا يطبّق هذه القاعدة إلا إصدار من FET أحدث من 6.8.5: %1.</translation>
    </message>
    <message>
        <source>The weights of wishes are scaled so that the heaviest is 95%.</source>
        <translation>عُدّلت أوزان الرغبات ليكون أثقلها 95%.</translation>
    </message>
    <message>
        <source>the imported %1</source>
        <translation>العنصر المستورد %1</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>السطر %1</translation>
    </message>
    <message>
        <source>%1 has no %2</source>
        <translation>العنصر %1 ينقصه %2</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;</source>
        <translation>يجب أن يكون %1 عددًا صحيحًا من %2 إلى %3، وليس &quot;%4&quot;</translation>
    </message>
    <message>
        <source>the XML is nested too deeply</source>
        <translation>مستويات التداخل في XML أكثر من اللازم</translation>
    </message>
    <message>
        <source>a FET file does not declare entities</source>
        <translation>ملفات FET لا تعرّف كيانات</translation>
    </message>
    <message>
        <source>the file ends too early; it may have been cut off while it was copied</source>
        <translation>ينتهي الملف قبل أوانه؛ ربما انقطع أثناء نسخه</translation>
    </message>
    <message>
        <source>the XML is malformed (%1)</source>
        <translation>بنية XML غير سليمة (%1)</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>الملف غير موجود</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>هذا مجلد وليس ملفًا</translation>
    </message>
    <message>
        <source>the file is larger than %1 MB</source>
        <translation>حجم الملف أكبر من %1 ميغابايت</translation>
    </message>
    <message>
        <source>the file cannot be read (%1)</source>
        <translation>تعذرت قراءة الملف (%1)</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>الملف فارغ</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n rule(s)) is a kind of rule that Orario lacks. It is kept for export, but not checked.</source>
        <translation>
            <numerusform>النوع %1 ‏(%n قاعدة) غير متوفر في Orario. يُحتفظ به للتصدير لكنه لا يُفحص.</numerusform>
            <numerusform>النوع %1 ‏(قاعدة واحدة) غير متوفر في Orario. يُحتفظ به للتصدير لكنه لا يُفحص.</numerusform>
            <numerusform>النوع %1 ‏(قاعدتان) غير متوفر في Orario. يُحتفظ به للتصدير لكنه لا يُفحص.</numerusform>
            <numerusform>النوع %1 ‏(%n قواعد) غير متوفر في Orario. يُحتفظ به للتصدير لكنه لا يُفحص.</numerusform>
            <numerusform>النوع %1 ‏(%n قاعدة) غير متوفر في Orario. يُحتفظ به للتصدير لكنه لا يُفحص.</numerusform>
            <numerusform>النوع %1 ‏(%n قاعدة) غير متوفر في Orario. يُحتفظ به للتصدير لكنه لا يُفحص.</numerusform>
        </translation>
    </message>
    <message>
        <source>Orario school</source>
        <translation>ملف مدرسة من Orario</translation>
    </message>
    <message>
        <source>FET file</source>
        <translation>ملف FET</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>قائمة</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>كائن</translation>
    </message>
    <message>
        <source>expected %1, found %2</source>
        <translation>المطلوب %1، والموجود %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing</source>
        <translation>الحقل &quot;%1&quot; مفقود</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>عدد صحيح من %1 إلى %2</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>واحدة من %1</translation>
    </message>
    <message>
        <source>The field &quot;%1&quot; is not known, and was left out.</source>
        <translation>الحقل &quot;%1&quot; غير معروف وقد أُهمل.</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>إما true أو false</translation>
    </message>
    <message>
        <source>a number from 0 to %1</source>
        <translation>عدد من 0 إلى %1</translation>
    </message>
    <message>
        <source>text</source>
        <translation>نص</translation>
    </message>
    <message>
        <source>a time such as 08:30</source>
        <translation>وقت مثل 08:30</translation>
    </message>
    <message>
        <source>&quot;must&quot; or a number</source>
        <translation>إما &quot;must&quot; أو عدد</translation>
    </message>
    <message>
        <source>the ids of a day and a period</source>
        <translation>معرّف يوم ومعرّف حصة</translation>
    </message>
    <message>
        <source>lesson %1 is placed twice</source>
        <translation>الدرس %1 موزَّع مرتين</translation>
    </message>
    <message>
        <source>no item of that kind has the id %1</source>
        <translation>لا يوجد عنصر من هذا النوع بالمعرّف %1</translation>
    </message>
    <message>
        <source>&quot;all&quot; or a list</source>
        <translation>إما &quot;all&quot; أو قائمة</translation>
    </message>
    <message>
        <source>the id %1 is used twice</source>
        <translation>المعرّف %1 مستخدم مرتين</translation>
    </message>
    <message>
        <source>this is JSON, but not an Orario school</source>
        <translation>هذا JSON لكنه ليس ملف مدرسة من Orario</translation>
    </message>
    <message>
        <source>a newer Orario saved this file in format version %1, and this one reads up to version %2; please update Orario</source>
        <translation>حُفظ هذا الملف بنسخة أحدث من Orario بإصدار الصيغة %1، وهذه النسخة تقرأ حتى الإصدار %2؛ يرجى تحديث Orario</translation>
    </message>
    <message>
        <source>the sheet has more than %1 rows</source>
        <translation>عدد صفوف الورقة أكثر من %1</translation>
    </message>
    <message>
        <source>the sheet has more than %1 columns</source>
        <translation>عدد أعمدة الورقة أكثر من %1</translation>
    </message>
    <message>
        <source>this is a workbook, not CSV text; its name must end in .xlsx</source>
        <translation>هذا مصنف وليس نص CSV؛ يجب أن يكون امتداده ‎.xlsx</translation>
    </message>
    <message>
        <source>the sheet has no column &quot;%1&quot;</source>
        <translation>لا يوجد في الورقة عمود &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>الفصل</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>المادة</translation>
    </message>
    <message>
        <source>Teacher</source>
        <translation>المعلم</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>الحصص</translation>
    </message>
    <message>
        <source>Lesson pattern</source>
        <translation>تقسيم الحصص</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>القاعة</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>الوسوم</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>ملاحظات</translation>
    </message>
    <message>
        <source>the sheet has more than %1 lessons</source>
        <translation>عدد الدروس في الورقة أكثر من %1</translation>
    </message>
    <message>
        <source>Row %1 repeats the headers, and was skipped.</source>
        <translation>الصف %1 يكرر العناوين، وقد تم تخطيه.</translation>
    </message>
    <message>
        <source>Row %1 was skipped as a total: %2</source>
        <translation>تم تخطي الصف %1 لأنه مجموع: %2</translation>
    </message>
    <message>
        <source>Row %1 was skipped as a title or remark: %2</source>
        <translation>تم تخطي الصف %1 لأنه عنوان أو ملاحظة: %2</translation>
    </message>
    <message>
        <source>there is no sheet &quot;%1&quot;; the sheets are %2</source>
        <translation>لا توجد ورقة باسم &quot;%1&quot;؛ الأوراق هي %2</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) added.</source>
        <translation>
            <numerusform>أُضيف %n مقرر.</numerusform>
            <numerusform>أُضيف مقرر واحد.</numerusform>
            <numerusform>أُضيف مقرران.</numerusform>
            <numerusform>أُضيف %n مقررات.</numerusform>
            <numerusform>أُضيف %n مقررًا.</numerusform>
            <numerusform>أُضيف %n مقرر.</numerusform>
        </translation>
    </message>
    <message>
        <source>no headers were found for the subject and the hours; name the columns, as in --columns class=A,subject=B,teacher=C,hours=D</source>
        <translation>لم يُعثر على عنواني المادة والحصص؛ حدد الأعمدة، مثل ‎--columns class=A,subject=B,teacher=C,hours=D</translation>
    </message>
    <message>
        <source>the sheet has headers but no courses</source>
        <translation>في الورقة عناوين ولا مقررات فيها</translation>
    </message>
    <message>
        <source>The text is not Unicode and was read as %1; --encoding picks another.</source>
        <translation>النص ليس Unicode وقد قُرئ بترميز %1؛ الخيار ‎--encoding يختار غيره.</translation>
    </message>
    <message numerus="yes">
        <source>Column %1 has %n empty cell(s), the first in row %2</source>
        <translation>
            <numerusform>في العمود %1 ‏%n خلية بلا قيمة، بدءًا من الصف %2</numerusform>
            <numerusform>في العمود %1 ‏خلية واحدة بلا قيمة، بدءًا من الصف %2</numerusform>
            <numerusform>في العمود %1 ‏خليتان بلا قيمة، بدءًا من الصف %2</numerusform>
            <numerusform>في العمود %1 ‏%n خلايا بلا قيمة، بدءًا من الصف %2</numerusform>
            <numerusform>في العمود %1 ‏%n خلية بلا قيمة، بدءًا من الصف %2</numerusform>
            <numerusform>في العمود %1 ‏%n خلية بلا قيمة، بدءًا من الصف %2</numerusform>
        </translation>
    </message>
    <message>
        <source>they are empty</source>
        <translation>هي فارغة</translation>
    </message>
    <message>
        <source>they repeat the cell above</source>
        <translation>تكرر الخلية التي فوقها</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3.</source>
        <translation>الصف %1، العمود %2: ‏%3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an error or a formula, not a value</source>
        <translation>المحتوى &quot;%1&quot; خطأ أو صيغة، وليس قيمة</translation>
    </message>
    <message>
        <source>there are no hours; the course is kept without lessons</source>
        <translation>لا توجد حصص؛ يبقى المقرر بلا دروس</translation>
    </message>
    <message>
        <source>the pattern adds up to %1 periods and the hours say %2; the pattern is used</source>
        <translation>مجموع التقسيم %1 وعدد الحصص %2؛ اعتُمد التقسيم</translation>
    </message>
    <message>
        <source>Unknown subject</source>
        <translation>مادة غير معروفة</translation>
    </message>
    <message>
        <source>there is no subject; the course is kept as &quot;%1&quot;</source>
        <translation>لا توجد مادة؛ يبقى المقرر باسم &quot;%1&quot;</translation>
    </message>
    <message>
        <source>there is no class; the course is kept without one</source>
        <translation>لا يوجد فصل؛ يبقى المقرر بلا فصل</translation>
    </message>
    <message>
        <source>there is no teacher; the course is kept without one</source>
        <translation>لا يوجد معلم؛ يبقى المقرر بلا معلم</translation>
    </message>
    <message>
        <source>Row %1 is the first with several classes (%2)</source>
        <translation>الصف %1 أول صف فيه عدة فصول (%2)</translation>
    </message>
    <message>
        <source>they are taught together</source>
        <translation>تدرس معًا</translation>
    </message>
    <message>
        <source>each has a course of its own</source>
        <translation>لكل فصل مقرره الخاص</translation>
    </message>
    <message>
        <source>Row %1 has &quot;%2&quot;</source>
        <translation>في الصف %1 القيمة &quot;%2&quot;</translation>
    </message>
    <message>
        <source>it is one name</source>
        <translation>هذا اسم واحد</translation>
    </message>
    <message numerus="yes">
        <source>it is %n name(s)</source>
        <translation>
            <numerusform>عدد الأسماء %n</numerusform>
            <numerusform>هذا اسم واحد</numerusform>
            <numerusform>هذان اسمان</numerusform>
            <numerusform>هذه %n أسماء</numerusform>
            <numerusform>عدد الأسماء %n</numerusform>
            <numerusform>عدد الأسماء %n</numerusform>
        </translation>
    </message>
    <message>
        <source>the workbook is damaged; it may have been cut off while it was copied</source>
        <translation>المصنف تالف؛ ربما انقطع أثناء نسخه</translation>
    </message>
    <message>
        <source>this is not an xlsx workbook</source>
        <translation>هذا ليس مصنف xlsx</translation>
    </message>
    <message>
        <source>the workbook is damaged (%1)</source>
        <translation>المصنف تالف (%1)</translation>
    </message>
    <message>
        <source>the workbook holds more than %1 MB</source>
        <translation>محتوى المصنف أكبر من %1 ميغابايت</translation>
    </message>
    <message>
        <source>a sheet has more than %1 rows or %2 columns</source>
        <translation>في إحدى الأوراق أكثر من %1 من الصفوف أو %2 من الأعمدة</translation>
    </message>
    <message>
        <source>the workbook has more than %1 cells</source>
        <translation>عدد خلايا المصنف أكثر من %1</translation>
    </message>
    <message>
        <source>the workbook has no sheets</source>
        <translation>لا أوراق في المصنف</translation>
    </message>
    <message>
        <source>its encoding, %1, is not known here; save the file as UTF-8</source>
        <translation>ترميزه %1 غير معروف هنا؛ احفظ الملف بترميز UTF-8</translation>
    </message>
    <message>
        <source>this is not a text file, or it is damaged</source>
        <translation>هذا ليس ملفًا نصيًا، أو أنه تالف</translation>
    </message>
    <message>
        <source>the text is not valid %1; save the file as UTF-8</source>
        <translation>النص غير صالح بترميز %1؛ احفظ الملف بترميز UTF-8</translation>
    </message>
    <message>
        <source>The solver ran out of memory.</source>
        <translation>نفدت الذاكرة أثناء التوليد.</translation>
    </message>
    <message>
        <source>The solver failed: %1</source>
        <translation>فشل التوليد: %1</translation>
    </message>
    <message>
        <source>, </source>
        <comment>between the items of a list</comment>
        <translation>، </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>‏%1 و%n غيرها</numerusform>
            <numerusform>‏%1 و%n غيرها</numerusform>
            <numerusform>‏%1 و%n غيرها</numerusform>
            <numerusform>‏%1 و%n غيرها</numerusform>
            <numerusform>‏%1 و%n غيرها</numerusform>
            <numerusform>‏%1 و%n غيرها</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>‏%1 و%2</translation>
    </message>
    <message>
        <source>class &quot;%1&quot; is a part of itself</source>
        <translation>الفصل &quot;%1&quot; جزء من نفسه</translation>
    </message>
    <message>
        <source>class &quot;%1&quot; is nested too deeply in other classes</source>
        <translation>الفصل &quot;%1&quot; متداخل في فصول أخرى أكثر من اللازم</translation>
    </message>
    <message>
        <source>room &quot;%1&quot; has an empty set of rooms</source>
        <translation>في القاعة &quot;%1&quot; مجموعة قاعات فارغة</translation>
    </message>
    <message>
        <source>room &quot;%1&quot; includes &quot;%2&quot;, which is itself made of rooms</source>
        <translation>القاعة &quot;%1&quot; تضم &quot;%2&quot;، وهي نفسها مركّبة من قاعات</translation>
    </message>
    <message>
        <source>the school has more than %1 lessons</source>
        <translation>عدد دروس المدرسة أكثر من %1</translation>
    </message>
    <message>
        <source>a room from an empty list</source>
        <translation>قاعة من قائمة فارغة</translation>
    </message>
    <message>
        <source>Lessons of %1 are held in %2</source>
        <translation>تُعقد دروس %1 في %2</translation>
    </message>
    <message>
        <source>%1 has %2 as home room</source>
        <translation>القاعة الأساسية لدى %1 هي %2</translation>
    </message>
    <message>
        <source>Allowed and home rooms</source>
        <translation>القاعات المسموحة والأساسية</translation>
    </message>
    <message>
        <source>Lessons are held in one of the given rooms. For a teacher or class these are home rooms: they apply to lessons with just that teacher or class, and give way to a locked room and to any room that the lesson&apos;s own needs or rules name. A wish costs its weight for each lesson that is elsewhere or has no room.</source>
        <translation>تُعقد الدروس في إحدى القاعات المحددة. وهي للمعلم أو الفصل قاعاته الأساسية: تنطبق على الدروس الخاصة به وحده، وتتقدم عليها القاعة المقفلة وأي قاعة تحددها احتياجات الدرس أو قواعده. تكلّف الرغبة وزنها عن كل درس في مكان آخر أو بلا قاعة.</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>القاعات</translation>
    </message>
    <message>
        <source>Lessons of %1 do not start in %2</source>
        <translation>لا تبدأ دروس %1 في %2</translation>
    </message>
    <message>
        <source>Lessons of %1 are not held in %2</source>
        <translation>لا تُعقد دروس %1 في %2</translation>
    </message>
    <message>
        <source>Lessons of %1 start only in %2</source>
        <translation>لا تبدأ دروس %1 إلا في %2</translation>
    </message>
    <message>
        <source>Lessons of %1 are held only in %2</source>
        <translation>لا تُعقد دروس %1 إلا في %2</translation>
    </message>
    <message>
        <source>Allowed times</source>
        <translation>الأوقات المسموحة</translation>
    </message>
    <message>
        <source>Keeps lessons, or only their starts, within the given times. A wish costs its weight for each period, or each start, outside them.</source>
        <translation>تحصر الدروس، أو بداياتها فقط، في الأوقات المحددة. تكلّف الرغبة وزنها عن كل حصة أو بداية خارجها.</translation>
    </message>
    <message>
        <source>Only the start has to be in them</source>
        <translation>يكفي أن تقع البداية فيها</translation>
    </message>
    <message>
        <source>Lessons of %1 do not overlap</source>
        <translation>لا تتداخل دروس %1</translation>
    </message>
    <message>
        <source>Lessons of %1 that share a day have %2 between them</source>
        <translation>يفصل بين دروس %1 في اليوم الواحد %2</translation>
    </message>
    <message>
        <source>Apart within a day</source>
        <translation>التباعد في اليوم الواحد</translation>
    </message>
    <message>
        <source>Bounds the periods between lessons on the same day, breaks included. Without bounds, the lessons do not overlap. A wish costs its weight for each pair and each period that it is off.</source>
        <translation>تحدد عدد الحصص بين دروس اليوم الواحد، بما فيها الاستراحات. ومن دون حدود تمنع تداخل الدروس. تكلّف الرغبة وزنها عن كل درسين وكل حصة من الفارق.</translation>
    </message>
    <message>
        <source>Fewest periods between</source>
        <translation>أقل عدد من الحصص الفاصلة</translation>
    </message>
    <message>
        <source>Most periods between</source>
        <translation>أقصى عدد من الحصص الفاصلة</translation>
    </message>
    <message>
        <source>%1 has lessons only in %2</source>
        <translation>لا دروس لدى %1 إلا في %2</translation>
    </message>
    <message>
        <source>%1 has no lessons in %2</source>
        <translation>لا دروس لدى %1 في %2</translation>
    </message>
    <message>
        <source>Not available</source>
        <translation>غير متاح</translation>
    </message>
    <message>
        <source>Keeps the given times free, such as the first or last period of each day. A wish costs its weight for each of those periods that is used.</source>
        <translation>تُبقي الأوقات المحددة شاغرة، كالحصة الأولى أو الأخيرة من كل يوم. تكلّف الرغبة وزنها عن كل حصة تُستخدم منها.</translation>
    </message>
    <message>
        <source>Times to keep free</source>
        <translation>الأوقات التي تبقى شاغرة</translation>
    </message>
    <message>
        <source>Lessons of %1 end their class&apos;s day</source>
        <translation>تأتي دروس %1 في آخر يوم الفصل</translation>
    </message>
    <message>
        <source>Lessons of %1 end their teacher&apos;s day</source>
        <translation>تأتي دروس %1 في آخر يوم المعلم</translation>
    </message>
    <message>
        <source>Lessons of %1 begin their class&apos;s day</source>
        <translation>تأتي دروس %1 في أول يوم الفصل</translation>
    </message>
    <message>
        <source>Lessons of %1 begin their teacher&apos;s day</source>
        <translation>تأتي دروس %1 في أول يوم المعلم</translation>
    </message>
    <message>
        <source>Ends or begins the day</source>
        <translation>في آخر اليوم أو أوله</translation>
    </message>
    <message>
        <source>No lesson of the same class, or teacher, comes later, or earlier, that day. A wish costs its weight for each lesson that is not at the edge.</source>
        <translation>لا يأتي بعدها، أو قبلها، في ذلك اليوم درس للفصل نفسه أو للمعلم نفسه. تكلّف الرغبة وزنها عن كل درس ليس في طرف اليوم.</translation>
    </message>
    <message>
        <source>Place in the day</source>
        <translation>الموضع في اليوم</translation>
    </message>
    <message>
        <source>last</source>
        <translation>الأخير</translation>
    </message>
    <message>
        <source>first</source>
        <translation>الأول</translation>
    </message>
    <message>
        <source>Whose day</source>
        <translation>يوم مَن</translation>
    </message>
    <message>
        <source>the classes&apos;</source>
        <translation>الفصول</translation>
    </message>
    <message>
        <source>the teachers&apos;</source>
        <translation>المعلمين</translation>
    </message>
    <message>
        <source>%1 has %2 off</source>
        <translation>يوم التفرغ لدى %1 هو %2</translation>
    </message>
    <message>
        <source>%1 has a day off</source>
        <translation>لدى %1 يوم تفرغ</translation>
    </message>
    <message>
        <source>Day off</source>
        <translation>يوم التفرغ</translation>
    </message>
    <message>
        <source>Keeps a whole day free: the given one, or else any. A wish costs its weight once.</source>
        <translation>تُبقي يومًا كاملًا شاغرًا: اليوم المحدد، وإلا فأي يوم. تكلّف الرغبة وزنها مرة واحدة.</translation>
    </message>
    <message>
        <source>The day</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>%1 has lessons on %2 a week</source>
        <translation>لدى %1 دروس في %2 أسبوعيًا</translation>
    </message>
    <message>
        <source>Days a week</source>
        <translation>الأيام في الأسبوع</translation>
    </message>
    <message>
        <source>Bounds the number of days with lessons, or with lessons in some periods, such as the last. A wish costs its weight once.</source>
        <translation>تحدد عدد الأيام التي فيها دروس، أو فيها دروس في حصص معينة كالأخيرة. تكلّف الرغبة وزنها مرة واحدة.</translation>
    </message>
    <message>
        <source>Fewest days</source>
        <translation>أقل عدد من الأيام</translation>
    </message>
    <message>
        <source>Most days</source>
        <translation>أقصى عدد من الأيام</translation>
    </message>
    <message numerus="yes">
        <source>Lessons of %1 make two periods in a row on at least %n day(s)</source>
        <translation>
            <numerusform>تشكّل دروس %1 حصتين متتاليتين في %n يوم على الأقل</numerusform>
            <numerusform>تشكّل دروس %1 حصتين متتاليتين في يوم واحد على الأقل</numerusform>
            <numerusform>تشكّل دروس %1 حصتين متتاليتين في يومين على الأقل</numerusform>
            <numerusform>تشكّل دروس %1 حصتين متتاليتين في %n أيام على الأقل</numerusform>
            <numerusform>تشكّل دروس %1 حصتين متتاليتين في %n يومًا على الأقل</numerusform>
            <numerusform>تشكّل دروس %1 حصتين متتاليتين في %n يوم على الأقل</numerusform>
        </translation>
    </message>
    <message>
        <source>Pairs of hours</source>
        <translation>الحصص المزدوجة</translation>
    </message>
    <message>
        <source>Asks for days on which the lessons fill two periods in a row, as for classwork, without saying which lessons. A wish costs its weight for each missing day.</source>
        <translation>تطلب أيامًا تشغل فيها الدروس حصتين متتاليتين، كما في الاختبارات، دون تحديد الدروس. تكلّف الرغبة وزنها عن كل يوم ناقص.</translation>
    </message>
    <message>
        <source>Fewest days with a pair</source>
        <translation>أقل عدد من الأيام بحصة مزدوجة</translation>
    </message>
    <message>
        <source>%1 starts each day in the first period</source>
        <translation>يبدأ اليوم لدى %1 دائمًا بالحصة الأولى</translation>
    </message>
    <message numerus="yes">
        <source>%1 starts in the first period, or on at most %n day(s) in the second</source>
        <translation>
            <numerusform>يبدأ اليوم لدى %1 بالحصة الأولى، أو بالثانية في %n يوم على الأكثر</numerusform>
            <numerusform>يبدأ اليوم لدى %1 بالحصة الأولى، أو بالثانية في يوم واحد على الأكثر</numerusform>
            <numerusform>يبدأ اليوم لدى %1 بالحصة الأولى، أو بالثانية في يومين على الأكثر</numerusform>
            <numerusform>يبدأ اليوم لدى %1 بالحصة الأولى، أو بالثانية في %n أيام على الأكثر</numerusform>
            <numerusform>يبدأ اليوم لدى %1 بالحصة الأولى، أو بالثانية في %n يومًا على الأكثر</numerusform>
            <numerusform>يبدأ اليوم لدى %1 بالحصة الأولى، أو بالثانية في %n يوم على الأكثر</numerusform>
        </translation>
    </message>
    <message>
        <source>Start early</source>
        <translation>البدء مبكرًا</translation>
    </message>
    <message>
        <source>A day with lessons begins in the first period that is neither a break nor unavailable. A wish costs its weight for each period of delay beyond what is allowed.</source>
        <translation>يبدأ يوم الدراسة بأول حصة متاحة ليست استراحة. تكلّف الرغبة وزنها عن كل حصة تأخير فوق المسموح.</translation>
    </message>
    <message>
        <source>Days that may begin one period later</source>
        <translation>الأيام التي يجوز أن تتأخر حصة</translation>
    </message>
    <message numerus="yes">
        <source>use at most %n room(s)</source>
        <translation>
            <numerusform>تستخدم %n قاعة على الأكثر</numerusform>
            <numerusform>تستخدم قاعة واحدة على الأكثر</numerusform>
            <numerusform>تستخدم قاعتين على الأكثر</numerusform>
            <numerusform>تستخدم %n قاعات على الأكثر</numerusform>
            <numerusform>تستخدم %n قاعة على الأكثر</numerusform>
            <numerusform>تستخدم %n قاعة على الأكثر</numerusform>
        </translation>
    </message>
    <message>
        <source>keep their room when one directly follows another</source>
        <translation>تبقى في قاعتها إذا تتابعت</translation>
    </message>
    <message>
        <source>Lessons of %1 %2</source>
        <comment>course, what holds for them</comment>
        <translation>دروس %1 ‏%2</translation>
    </message>
    <message>
        <source>Few different rooms</source>
        <translation>تقليل عدد القاعات</translation>
    </message>
    <message>
        <source>Limits how many different rooms the lessons use, or keeps adjacent ones in the same room. Lessons without a room are passed over. A wish costs its weight for each room too many and each change.</source>
        <translation>تحدد عدد القاعات المختلفة التي تستخدمها الدروس، أو تُبقي الدروس المتتالية في قاعة واحدة. لا تُحسب الدروس التي بلا قاعة. تكلّف الرغبة وزنها عن كل قاعة زائدة وكل تغيير.</translation>
    </message>
    <message>
        <source>Most different rooms</source>
        <translation>أقصى عدد من القاعات المختلفة</translation>
    </message>
    <message>
        <source>Adjacent lessons have the same room</source>
        <translation>الدروس المتتالية في القاعة نفسها</translation>
    </message>
    <message>
        <source>%1 has no gaps</source>
        <translation>لا فراغات لدى %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 has at most %n gap(s) a day</source>
        <translation>
            <numerusform>لدى %1 ما لا يزيد على %n فراغ يوميًا</numerusform>
            <numerusform>لدى %1 ما لا يزيد على فراغ واحد يوميًا</numerusform>
            <numerusform>لدى %1 ما لا يزيد على فراغين يوميًا</numerusform>
            <numerusform>لدى %1 ما لا يزيد على %n فراغات يوميًا</numerusform>
            <numerusform>لدى %1 ما لا يزيد على %n فراغًا يوميًا</numerusform>
            <numerusform>لدى %1 ما لا يزيد على %n فراغ يوميًا</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has at most %n gap(s) a week</source>
        <translation>
            <numerusform>لدى %1 ما لا يزيد على %n فراغ أسبوعيًا</numerusform>
            <numerusform>لدى %1 ما لا يزيد على فراغ واحد أسبوعيًا</numerusform>
            <numerusform>لدى %1 ما لا يزيد على فراغين أسبوعيًا</numerusform>
            <numerusform>لدى %1 ما لا يزيد على %n فراغات أسبوعيًا</numerusform>
            <numerusform>لدى %1 ما لا يزيد على %n فراغًا أسبوعيًا</numerusform>
            <numerusform>لدى %1 ما لا يزيد على %n فراغ أسبوعيًا</numerusform>
        </translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>الفراغات</translation>
    </message>
    <message>
        <source>Limits the free periods between the first and last lesson of a day. Breaks, and periods that must be free, are not gaps. A wish costs its weight for each gap too many.</source>
        <translation>تحدد الحصص الشاغرة بين أول درس وآخر درس في اليوم. الاستراحات والحصص الواجب إخلاؤها ليست فراغات. تكلّف الرغبة وزنها عن كل فراغ زائد.</translation>
    </message>
    <message>
        <source>Most gaps</source>
        <translation>أقصى عدد من الفراغات</translation>
    </message>
    <message>
        <source>%1 has %2 a day</source>
        <translation>لدى %1 ‏%2 يوميًا</translation>
    </message>
    <message>
        <source>%1 has %2 a week</source>
        <translation>لدى %1 ‏%2 أسبوعيًا</translation>
    </message>
    <message>
        <source>%1 has %2 on each day that is not free</source>
        <translation>لدى %1 ‏%2 في كل يوم دوام</translation>
    </message>
    <message>
        <source>Hours a day or week</source>
        <translation>الحصص في اليوم أو الأسبوع</translation>
    </message>
    <message>
        <source>Bounds the number of busy periods. A daily wish costs its weight once for each day outside the bounds; a weekly wish, for each period over or under.</source>
        <translation>تحدد عدد الحصص المشغولة. تكلّف الرغبة اليومية وزنها مرة عن كل يوم خارج الحدود، والأسبوعية عن كل حصة زائدة أو ناقصة.</translation>
    </message>
    <message>
        <source>Fewest periods</source>
        <translation>أقل عدد من الحصص</translation>
    </message>
    <message>
        <source>Most periods</source>
        <translation>أقصى عدد من الحصص</translation>
    </message>
    <message>
        <source>The minimum holds on every day, so that no day is free</source>
        <translation>الحد الأدنى يسري على كل يوم، فلا يوم شاغر</translation>
    </message>
    <message>
        <source>%1 has %2 in a row</source>
        <translation>لدى %1 ‏%2 على التوالي</translation>
    </message>
    <message>
        <source>Hours in a row</source>
        <translation>الحصص المتتالية</translation>
    </message>
    <message>
        <source>Limits how many periods follow each other without a free period or a break. A wish costs its weight for each run that is too long, or for each period too many.</source>
        <translation>تحدد عدد الحصص المتتالية دون حصة شاغرة أو استراحة. تكلّف الرغبة وزنها عن كل تتابع أطول من اللازم، أو عن كل حصة زائدة.</translation>
    </message>
    <message>
        <source>Most periods in a row</source>
        <translation>أقصى عدد من الحصص المتتالية</translation>
    </message>
    <message>
        <source>A wish counts each period too many</source>
        <translation>تحسب الرغبة كل حصة زائدة</translation>
    </message>
    <message>
        <source>Lessons of %1 come in this order</source>
        <translation>تأتي دروس %1 بهذا الترتيب</translation>
    </message>
    <message>
        <source>Lessons of %1 come in this order if they share a day</source>
        <translation>تأتي دروس %1 بهذا الترتيب إذا وقعت في يوم واحد</translation>
    </message>
    <message>
        <source>Lessons of %1 directly follow each other in this order</source>
        <translation>تتتابع دروس %1 مباشرة بهذا الترتيب</translation>
    </message>
    <message>
        <source>Lessons of %1 directly follow each other in any order</source>
        <translation>تتتابع دروس %1 مباشرة بأي ترتيب</translation>
    </message>
    <message>
        <source>Order and adjacency</source>
        <translation>الترتيب والتتابع</translation>
    </message>
    <message>
        <source>Lessons come in the order in which they are listed, or form one block. Only breaks may lie between lessons that directly follow each other. A wish costs its weight for each pair out of order, or once for a broken block.</source>
        <translation>تأتي الدروس بترتيب ذكرها، أو تشكّل كتلة واحدة. لا يفصل بين الدروس المتتابعة إلا الاستراحات. تكلّف الرغبة وزنها عن كل درسين خارج الترتيب، أو مرة عن الكتلة المقطوعة.</translation>
    </message>
    <message>
        <source>How they follow</source>
        <translation>طريقة التتابع</translation>
    </message>
    <message>
        <source>in order</source>
        <translation>بالترتيب</translation>
    </message>
    <message>
        <source>in order if on one day</source>
        <translation>بالترتيب إذا كانت في يوم واحد</translation>
    </message>
    <message>
        <source>in order and directly</source>
        <translation>بالترتيب ومباشرة</translation>
    </message>
    <message>
        <source>directly, in any order</source>
        <translation>مباشرة وبأي ترتيب</translation>
    </message>
    <message>
        <source>building</source>
        <translation>المبنى</translation>
    </message>
    <message>
        <source>room</source>
        <translation>القاعة</translation>
    </message>
    <message numerus="yes">
        <source>changes %1 at most %n time(s) a day</source>
        <translation>
            <numerusform>تغيير %1 %n مرة يوميًا على الأكثر</numerusform>
            <numerusform>تغيير %1 مرة واحدة يوميًا على الأكثر</numerusform>
            <numerusform>تغيير %1 مرتين يوميًا على الأكثر</numerusform>
            <numerusform>تغيير %1 %n مرات يوميًا على الأكثر</numerusform>
            <numerusform>تغيير %1 %n مرة يوميًا على الأكثر</numerusform>
            <numerusform>تغيير %1 %n مرة يوميًا على الأكثر</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>changes %1 at most %n time(s) a week</source>
        <translation>
            <numerusform>تغيير %1 %n مرة أسبوعيًا على الأكثر</numerusform>
            <numerusform>تغيير %1 مرة واحدة أسبوعيًا على الأكثر</numerusform>
            <numerusform>تغيير %1 مرتين أسبوعيًا على الأكثر</numerusform>
            <numerusform>تغيير %1 %n مرات أسبوعيًا على الأكثر</numerusform>
            <numerusform>تغيير %1 %n مرة أسبوعيًا على الأكثر</numerusform>
            <numerusform>تغيير %1 %n مرة أسبوعيًا على الأكثر</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>has at least %n period(s) for a change of %1</source>
        <translation>
            <numerusform>مهلة لا تقل عن %n حصة لتغيير %1</numerusform>
            <numerusform>مهلة لا تقل عن حصة واحدة لتغيير %1</numerusform>
            <numerusform>مهلة لا تقل عن حصتين لتغيير %1</numerusform>
            <numerusform>مهلة لا تقل عن %n حصص لتغيير %1</numerusform>
            <numerusform>مهلة لا تقل عن %n حصة لتغيير %1</numerusform>
            <numerusform>مهلة لا تقل عن %n حصة لتغيير %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>person, what holds for them</comment>
        <translation>لدى %1: ‏%2</translation>
    </message>
    <message>
        <source>Changes of building or room</source>
        <translation>تغيير المبنى أو القاعة</translation>
    </message>
    <message>
        <source>Limits how often the building or room changes between lessons of a day, or asks for periods in which to change. Lessons without a building or room are passed over. A wish costs its weight for each change too many or too hurried.</source>
        <translation>تحدد مرات تغيير المبنى أو القاعة بين دروس اليوم، أو تطلب حصصًا للانتقال. لا تُحسب الدروس التي بلا مبنى أو قاعة. تكلّف الرغبة وزنها عن كل تغيير زائد أو متعجل.</translation>
    </message>
    <message>
        <source>Changes of</source>
        <translation>تغيير</translation>
    </message>
    <message>
        <source>Most changes</source>
        <translation>أقصى عدد من التغييرات</translation>
    </message>
    <message>
        <source>Fewest periods between the two lessons</source>
        <translation>أقل عدد من الحصص بين الدرسين</translation>
    </message>
    <message>
        <source>%1 rests for %2 between days, and from the last day to the first</source>
        <translation>الراحة لدى %1 بين الأيام، وبين آخر يوم وأوله، %2</translation>
    </message>
    <message>
        <source>%1 rests for %2 between days</source>
        <translation>الراحة لدى %1 بين الأيام %2</translation>
    </message>
    <message>
        <source>Rest between days</source>
        <translation>الراحة بين الأيام</translation>
    </message>
    <message>
        <source>Counts the periods after a day&apos;s last lesson and before the next day&apos;s first. A wish costs its weight for each period that is missing.</source>
        <translation>تحسب الحصص بعد آخر درس في اليوم وقبل أول درس في اليوم التالي. تكلّف الرغبة وزنها عن كل حصة ناقصة.</translation>
    </message>
    <message>
        <source>Fewest periods of rest</source>
        <translation>أقل عدد من حصص الراحة</translation>
    </message>
    <message>
        <source>The first day follows the last</source>
        <translation>اليوم الأول يلي الأخير</translation>
    </message>
    <message>
        <source>Lessons of %1 fill %2 among %3</source>
        <translation>تشغل دروس %1 ‏%2 من بين %3</translation>
    </message>
    <message>
        <source>In %3, %2 of %1 at once, or none</source>
        <translation>في %3 يُعقد معًا %2 من %1، أو لا شيء</translation>
    </message>
    <message>
        <source>In %3, %2 of %1 at once</source>
        <translation>في %3 يُعقد معًا %2 من %1</translation>
    </message>
    <message>
        <source>How many in given times</source>
        <translation>العدد في أوقات محددة</translation>
    </message>
    <message>
        <source>Bounds how many of the given times the lessons fill, or how many of the lessons run at once in each, as for standby cover. A wish costs its weight for each period or lesson over or under.</source>
        <translation>تحدد كم من الأوقات المحددة تشغله الدروس، أو كم درسًا يُعقد معًا في كل منها، كما في حصص الاحتياط. تكلّف الرغبة وزنها عن كل حصة أو درس بالزيادة أو النقص.</translation>
    </message>
    <message>
        <source>What is counted</source>
        <translation>ما يُحسب</translation>
    </message>
    <message>
        <source>times that are filled</source>
        <translation>الأوقات المشغولة</translation>
    </message>
    <message>
        <source>lessons at once</source>
        <translation>الدروس المتزامنة</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>الأوقات</translation>
    </message>
    <message>
        <source>Fewest</source>
        <translation>الحد الأدنى</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>الحد الأقصى</translation>
    </message>
    <message>
        <source>The minimum at once holds for every time, so that none is empty</source>
        <translation>الحد الأدنى يسري على كل وقت، فلا وقت فارغ</translation>
    </message>
    <message>
        <source>%1 has days that span %2, and on one day a period more</source>
        <translation>طول اليوم لدى %1 ‏%2، ويزيد حصة في يوم واحد</translation>
    </message>
    <message>
        <source>%1 has days that span %2</source>
        <translation>طول اليوم لدى %1 ‏%2</translation>
    </message>
    <message>
        <source>Length of the day</source>
        <translation>طول اليوم</translation>
    </message>
    <message>
        <source>Limits the periods from the start of a day&apos;s first lesson to the end of its last, gaps and breaks included. A wish costs its weight for each period too many.</source>
        <translation>تحدد عدد الحصص من بداية أول درس في اليوم إلى نهاية آخر درس، بما فيها الفراغات والاستراحات. تكلّف الرغبة وزنها عن كل حصة زائدة.</translation>
    </message>
    <message>
        <source>One day may be a period longer</source>
        <translation>يجوز أن يطول يوم واحد حصة</translation>
    </message>
    <message>
        <source>on different days</source>
        <translation>في أيام مختلفة</translation>
    </message>
    <message>
        <source>%1 apart</source>
        <comment>at least 2 days</comment>
        <translation>يفصل بينها %1</translation>
    </message>
    <message numerus="yes">
        <source>never more than %n on a day</source>
        <translation>
            <numerusform>لا تزيد على %n درس في اليوم</numerusform>
            <numerusform>لا تزيد على درس واحد في اليوم</numerusform>
            <numerusform>لا تزيد على درسين في اليوم</numerusform>
            <numerusform>لا تزيد على %n دروس في اليوم</numerusform>
            <numerusform>لا تزيد على %n درسًا في اليوم</numerusform>
            <numerusform>لا تزيد على %n درس في اليوم</numerusform>
        </translation>
    </message>
    <message>
        <source>next to each other if they share a day</source>
        <translation>متتالية إذا وقعت في يوم واحد</translation>
    </message>
    <message>
        <source>Lessons of %1 are %2</source>
        <translation>دروس %1 ‏%2</translation>
    </message>
    <message>
        <source>Spread over days</source>
        <translation>التوزيع على الأيام</translation>
    </message>
    <message>
        <source>Bounds the distance in days between every two lessons; 1 means different days. A wish costs its weight for each pair and each day that it is off. The limit per day and adjacency are musts even in a wish.</source>
        <translation>تحدد البعد بالأيام بين كل درسين؛ 1 يعني أيامًا مختلفة. تكلّف الرغبة وزنها عن كل درسين وكل يوم من الفارق. الحد اليومي والتتابع شرطان حتى في الرغبة.</translation>
    </message>
    <message>
        <source>Fewest days apart</source>
        <translation>أقل بعد بالأيام</translation>
    </message>
    <message>
        <source>Most days apart</source>
        <translation>أقصى بعد بالأيام</translation>
    </message>
    <message>
        <source>Most lessons on one day</source>
        <translation>أقصى عدد من الدروس في اليوم</translation>
    </message>
    <message>
        <source>Two on one day are next to each other, with no break between</source>
        <translation>درسا اليوم الواحد متتاليان بلا استراحة بينهما</translation>
    </message>
    <message>
        <source>%1 has %2 between a lesson tagged %3 and a later one tagged %4</source>
        <translation>لدى %1 ‏%2 بين درس بوسم %3 ودرس لاحق بوسم %4</translation>
    </message>
    <message>
        <source>Pause between two kinds of lesson</source>
        <translation>فاصل بين نوعين من الدروس</translation>
    </message>
    <message>
        <source>Keeps periods, free or not, between a lesson with the first tag and the next one that day with the second. A wish costs its weight each time there are too few.</source>
        <translation>تترك حصصًا، شاغرة أو مشغولة، بين درس بالوسم الأول والدرس التالي بالوسم الثاني في اليوم نفسه. تكلّف الرغبة وزنها كلما قلّت عن المطلوب.</translation>
    </message>
    <message>
        <source>Tag of the earlier lesson</source>
        <translation>وسم الدرس السابق</translation>
    </message>
    <message>
        <source>Tag of the later lesson</source>
        <translation>وسم الدرس اللاحق</translation>
    </message>
    <message>
        <source>Fewest periods between them</source>
        <translation>أقل عدد من الحصص بينهما</translation>
    </message>
    <message>
        <source>%1 has their target load</source>
        <translation>حصص %1 تساوي النصاب</translation>
    </message>
    <message numerus="yes">
        <source>%1 is within %n period(s) of their target load</source>
        <translation>
            <numerusform>لا تبعد حصص %1 عن النصاب أكثر من %n حصة</numerusform>
            <numerusform>لا تبعد حصص %1 عن النصاب أكثر من حصة واحدة</numerusform>
            <numerusform>لا تبعد حصص %1 عن النصاب أكثر من حصتين</numerusform>
            <numerusform>لا تبعد حصص %1 عن النصاب أكثر من %n حصص</numerusform>
            <numerusform>لا تبعد حصص %1 عن النصاب أكثر من %n حصة</numerusform>
            <numerusform>لا تبعد حصص %1 عن النصاب أكثر من %n حصة</numerusform>
        </translation>
    </message>
    <message>
        <source>Target load</source>
        <translation>النصاب</translation>
    </message>
    <message>
        <source>Keeps a teacher&apos;s periods a week near their target, which matters where the solver picks teachers. Teachers without a target are left out. A wish costs its weight for each period beyond the leeway.</source>
        <translation>تُبقي حصص المعلم الأسبوعية قريبة من نصابه، وهذا مهم حين يختار البرنامج المعلمين. يُستثنى من لا نصاب له. تكلّف الرغبة وزنها عن كل حصة خارج الهامش.</translation>
    </message>
    <message>
        <source>Leeway in periods, either way</source>
        <translation>الهامش بالحصص، زيادةً أو نقصًا</translation>
    </message>
    <message>
        <source>Lessons of %1 start at the same time</source>
        <translation>تبدأ دروس %1 في الوقت نفسه</translation>
    </message>
    <message>
        <source>Lessons of %1 are on the same day</source>
        <translation>تقع دروس %1 في اليوم نفسه</translation>
    </message>
    <message>
        <source>Lessons of %1 start in the same period of their days</source>
        <translation>تبدأ دروس %1 في الحصة نفسها من أيامها</translation>
    </message>
    <message>
        <source>Same time, day or period</source>
        <translation>الوقت أو اليوم أو الحصة نفسها</translation>
    </message>
    <message>
        <source>Lessons start together, or on one day, or in the same period of their days. A wish costs its weight for each pair that differs.</source>
        <translation>تبدأ الدروس معًا، أو في يوم واحد، أو في الحصة نفسها من أيامها. تكلّف الرغبة وزنها عن كل درسين مختلفين.</translation>
    </message>
    <message>
        <source>What they share</source>
        <translation>المشترك بينها</translation>
    </message>
    <message>
        <source>day and period</source>
        <translation>اليوم والحصة</translation>
    </message>
    <message>
        <source>day</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>period</source>
        <translation>الحصة</translation>
    </message>
    <message>
        <source>a rule of kind &quot;%1&quot; cannot cover that kind of item</source>
        <translation>قاعدة من النوع &quot;%1&quot; لا تنطبق على هذا النوع من العناصر</translation>
    </message>
    <message>
        <source>Mean all times other than these</source>
        <translation>المقصود كل الأوقات عدا هذه</translation>
    </message>
    <message>
        <source>Counted over</source>
        <translation>تُحسب على</translation>
    </message>
    <message>
        <source>each day</source>
        <translation>كل يوم</translation>
    </message>
    <message>
        <source>the week</source>
        <translation>الأسبوع</translation>
    </message>
    <message>
        <source>Count only lessons with this tag</source>
        <translation>احسب الدروس ذات هذا الوسم فقط</translation>
    </message>
    <message>
        <source>Leave out duties such as standby</source>
        <translation>استثنِ المهام كالاحتياط</translation>
    </message>
    <message>
        <source>First period that counts</source>
        <translation>أول حصة تُحسب</translation>
    </message>
    <message>
        <source>Last period that counts</source>
        <translation>آخر حصة تُحسب</translation>
    </message>
    <message>
        <source>a day has more than %1 periods</source>
        <translation>عدد حصص اليوم أكثر من %1</translation>
    </message>
    <message>
        <source>the school has more than %1 lessons and rooms of suites</source>
        <translation>عدد الدروس وأجزاء القاعات المركّبة في المدرسة أكثر من %1</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>لا أحد</translation>
    </message>
    <message>
        <source>Each of %1</source>
        <translation>كلٍّ من %1</translation>
    </message>
    <message>
        <source>Every teacher</source>
        <translation>كل معلم</translation>
    </message>
    <message>
        <source>Every class</source>
        <translation>كل فصل</translation>
    </message>
    <message>
        <source>Every room</source>
        <translation>كل قاعة</translation>
    </message>
    <message>
        <source>every course</source>
        <translation>كل مقرر</translation>
    </message>
    <message>
        <source>no course yet</source>
        <translation>مقرر لم يُحدد بعد</translation>
    </message>
    <message numerus="yes">
        <source>each of %n course(s)</source>
        <translation>
            <numerusform>كلٍّ من %n مقرر</numerusform>
            <numerusform>مقرر واحد</numerusform>
            <numerusform>كلٍّ من مقررين</numerusform>
            <numerusform>كلٍّ من %n مقررات</numerusform>
            <numerusform>كلٍّ من %n مقررًا</numerusform>
            <numerusform>كلٍّ من %n مقرر</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>each of %n set(s)</source>
        <translation>
            <numerusform>كلٍّ من %n مجموعة</numerusform>
            <numerusform>مجموعة واحدة</numerusform>
            <numerusform>كلٍّ من مجموعتين</numerusform>
            <numerusform>كلٍّ من %n مجموعات</numerusform>
            <numerusform>كلٍّ من %n مجموعة</numerusform>
            <numerusform>كلٍّ من %n مجموعة</numerusform>
        </translation>
    </message>
    <message>
        <source>every subject</source>
        <translation>كل مادة</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>subject, class</comment>
        <translation>‏%1 في %2</translation>
    </message>
    <message>
        <source>%1 taught by %2</source>
        <translation>‏%1 مع %2</translation>
    </message>
    <message>
        <source>%1 tagged %2</source>
        <translation>‏%1 بوسم %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 that last %n period(s)</source>
        <translation>
            <numerusform>‏%1 التي طولها %n حصة</numerusform>
            <numerusform>‏%1 التي طولها حصة واحدة</numerusform>
            <numerusform>‏%1 التي طولها حصتان</numerusform>
            <numerusform>‏%1 التي طولها %n حصص</numerusform>
            <numerusform>‏%1 التي طولها %n حصة</numerusform>
            <numerusform>‏%1 التي طولها %n حصة</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 that are number %2 in their course</source>
        <translation>‏%1 التي ترتيبها %2 في مقررها</translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n حصة</numerusform>
            <numerusform>حصة واحدة</numerusform>
            <numerusform>حصتين</numerusform>
            <numerusform>%n حصص</numerusform>
            <numerusform>%n حصة</numerusform>
            <numerusform>%n حصة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n يوم</numerusform>
            <numerusform>يوم واحد</numerusform>
            <numerusform>يومين</numerusform>
            <numerusform>%n أيام</numerusform>
            <numerusform>%n يومًا</numerusform>
            <numerusform>%n يوم</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s)</source>
        <translation>
            <numerusform>%n درس</numerusform>
            <numerusform>درس واحد</numerusform>
            <numerusform>درسين</numerusform>
            <numerusform>%n دروس</numerusform>
            <numerusform>%n درسًا</numerusform>
            <numerusform>%n درس</numerusform>
        </translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>ما يساوي %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>2 to 4 periods</comment>
        <translation>ما بين %1 و%2</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>ما لا يزيد على %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>ما لا يقل عن %1</translation>
    </message>
    <message>
        <source>all of %1</source>
        <comment>a day</comment>
        <translation>يوم %1 كله</translation>
    </message>
    <message>
        <source>period %1 of every day</source>
        <translation>الحصة %1 من كل يوم</translation>
    </message>
    <message>
        <source>no time at all</source>
        <translation>وقت لم يُحدد</translation>
    </message>
    <message>
        <source>%1 in period %2</source>
        <translation>‏%1 في الحصة %2</translation>
    </message>
    <message>
        <source>%1 in periods %2 to %3</source>
        <translation>‏%1 في الحصص من %2 إلى %3</translation>
    </message>
    <message>
        <source>%1, counting lessons tagged %2</source>
        <translation>‏%1، بحساب الدروس ذات الوسم %2</translation>
    </message>
    <message>
        <source>%1, not counting duties</source>
        <translation>‏%1، دون حساب المهام</translation>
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
        <translation>عنوان، تم تخطيه</translation>
    </message>
    <message>
        <source>headers</source>
        <translation>عناوين الأعمدة</translation>
    </message>
    <message>
        <source>a total, skipped</source>
        <translation>مجموع، تم تخطيه</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>يُقرأ هكذا</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>معاينة</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>غير محدد</translation>
    </message>
    <message>
        <source>any</source>
        <translation>الكل</translation>
    </message>
    <message>
        <source>Chosen teachers</source>
        <translation>معلمون محددون</translation>
    </message>
    <message>
        <source>Chosen classes</source>
        <translation>فصول محددة</translation>
    </message>
    <message>
        <source>Chosen rooms</source>
        <translation>قاعات محددة</translation>
    </message>
    <message>
        <source>Every course, each by itself</source>
        <translation>كل مقرر على حدة</translation>
    </message>
    <message>
        <source>Chosen courses, each by itself</source>
        <translation>مقررات محددة، كلٌّ على حدة</translation>
    </message>
    <message>
        <source>Lessons that match</source>
        <translation>الدروس المطابقة</translation>
    </message>
    <message>
        <source>Chosen lessons</source>
        <translation>دروس محددة</translation>
    </message>
    <message>
        <source>Add a set</source>
        <translation>إضافة مجموعة</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>إزالة</translation>
    </message>
    <message>
        <source>Set of lessons</source>
        <translation>مجموعة دروس</translation>
    </message>
    <message>
        <source>Set %1: %2</source>
        <translation>المجموعة %1: ‏%2</translation>
    </message>
    <message>
        <source>%1, lesson %2</source>
        <translation>‏%1، الدرس %2</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>الدروس</translation>
    </message>
    <message>
        <source>Whom or what it is for</source>
        <translation>على مَن أو ماذا تنطبق</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>الوسم</translation>
    </message>
    <message>
        <source>Length in periods</source>
        <translation>الطول بالحصص</translation>
    </message>
    <message>
        <source>Number in its course</source>
        <translation>ترتيبه في المقرر</translation>
    </message>
    <message>
        <source>For</source>
        <translation>تنطبق على</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from 0 to %2</source>
        <translation>القيمة &quot;%1&quot; ليست عددًا صحيحًا من 0 إلى %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of %2</source>
        <translation>القيمة &quot;%1&quot; ليست من بين %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>periods taken, available</comment>
        <translation>‏%1 من %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n period(s) of lessons and is available for only %2.</source>
        <translation>
            <numerusform>لدى %1 ‏%n حصة من الدروس، والمتاح %2 فقط.</numerusform>
            <numerusform>لدى %1 ‏حصة واحدة من الدروس، والمتاح %2 فقط.</numerusform>
            <numerusform>لدى %1 ‏حصتان من الدروس، والمتاح %2 فقط.</numerusform>
            <numerusform>لدى %1 ‏%n حصص من الدروس، والمتاح %2 فقط.</numerusform>
            <numerusform>لدى %1 ‏%n حصة من الدروس، والمتاح %2 فقط.</numerusform>
            <numerusform>لدى %1 ‏%n حصة من الدروس، والمتاح %2 فقط.</numerusform>
        </translation>
    </message>
    <message>
        <source>a name cannot be empty</source>
        <translation>لا يجوز أن يكون الاسم فارغًا</translation>
    </message>
    <message>
        <source>there is already one called &quot;%1&quot;</source>
        <translation>الاسم &quot;%1&quot; مستخدم من قبل</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>الرمز</translation>
    </message>
    <message>
        <source>Shown in the timetable instead of the name</source>
        <translation>يظهر في الجدول بدل الاسم</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>تعليق</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>العبء</translation>
    </message>
    <message>
        <source>Home room</source>
        <translation>القاعة الأساسية</translation>
    </message>
    <message>
        <source>Where lessons are held unless their course names a room</source>
        <translation>مكان الدروس ما لم يحدد المقرر قاعة</translation>
    </message>
    <message>
        <source>any qualified teacher</source>
        <translation>أي معلم مؤهل</translation>
    </message>
    <message>
        <source>a course needs a subject</source>
        <translation>لا بد للمقرر من مادة</translation>
    </message>
    <message>
        <source>No teacher is qualified for %1. Add it to a teacher on the Teachers page.</source>
        <translation>لا يوجد معلم مؤهل لتدريس %1. أضف المادة إلى أحد المعلمين في صفحة المعلمين.</translation>
    </message>
    <message>
        <source>This course has no teacher.</source>
        <translation>هذا المقرر بلا معلم.</translation>
    </message>
    <message>
        <source>This course has no class. If it is a duty, set its kind.</source>
        <translation>هذا المقرر بلا فصل. إن كان مهمة فحدد نوعها.</translation>
    </message>
    <message>
        <source>A lesson is longer than the day.</source>
        <translation>أحد الدروس أطول من اليوم.</translation>
    </message>
    <message>
        <source>This course has no lessons.</source>
        <translation>هذا المقرر بلا دروس.</translation>
    </message>
    <message>
        <source>No room has all that this course asks for.</source>
        <translation>لا توجد قاعة فيها كل ما يطلبه هذا المقرر.</translation>
    </message>
    <message numerus="yes">
        <source>No such room seats %n student(s).</source>
        <translation>
            <numerusform>لا توجد قاعة كهذه تسع %n طالب.</numerusform>
            <numerusform>لا توجد قاعة كهذه تسع طالب واحد.</numerusform>
            <numerusform>لا توجد قاعة كهذه تسع طالبين.</numerusform>
            <numerusform>لا توجد قاعة كهذه تسع %n طلاب.</numerusform>
            <numerusform>لا توجد قاعة كهذه تسع %n طالبًا.</numerusform>
            <numerusform>لا توجد قاعة كهذه تسع %n طالب.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the course has only %n lesson(s)</source>
        <translation>
            <numerusform>في المقرر %n درس فقط</numerusform>
            <numerusform>في المقرر درس واحد فقط</numerusform>
            <numerusform>في المقرر درسان فقط</numerusform>
            <numerusform>في المقرر %n دروس فقط</numerusform>
            <numerusform>في المقرر %n درسًا فقط</numerusform>
            <numerusform>في المقرر %n درس فقط</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day and a period, such as %2</source>
        <translation>القيمة &quot;%1&quot; ليست يومًا وحصة، مثل %2</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>نعم</translation>
    </message>
    <message>
        <source>No</source>
        <translation>لا</translation>
    </message>
    <message>
        <source>Partly</source>
        <translation>جزئيًا</translation>
    </message>
    <message>
        <source>%1: %2 periods</source>
        <translation>‏%1: الحصص %2</translation>
    </message>
    <message>
        <source>%1, target %2</source>
        <translation>‏%1، النصاب %2</translation>
    </message>
    <message>
        <source>Courses</source>
        <translation>المقررات</translation>
    </message>
    <message>
        <source>A course is a subject that a class has with a teacher. Type a subject and press Tab, paste rows from a spreadsheet, or use File › Import a spreadsheet.</source>
        <translation>المقرر مادة يدرسها فصل مع معلم. اكتب مادة واضغط Tab، أو الصق صفوفًا من جدول بيانات، أو استخدم ملف › استيراد جدول بيانات.</translation>
    </message>
    <message>
        <source>Add a course…</source>
        <translation>أضف مقررًا…</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>الفصول</translation>
    </message>
    <message>
        <source>Several, such as 1A, 1B, are taught together</source>
        <translation>الفصول المتعددة، مثل 1A, 1B، تدرس معًا</translation>
    </message>
    <message>
        <source>Teachers</source>
        <translation>المعلمون</translation>
    </message>
    <message>
        <source>Several teach together. Type * to let the solver pick any qualified teacher.</source>
        <translation>المعلمون المتعددون يدرّسون معًا. اكتب * ليختار البرنامج أي معلم مؤهل.</translation>
    </message>
    <message>
        <source>4 is four single periods, 2+1+1 has a double, and 1×2 is one double</source>
        <translation>4 تعني أربع حصص مفردة، و‎2+1+1 فيها حصة مزدوجة، و‎1×2 حصة مزدوجة واحدة</translation>
    </message>
    <message>
        <source>Rooms to choose from, or features that the room needs. Leave it empty for the home room.</source>
        <translation>قاعات للاختيار منها، أو تجهيزات تلزم القاعة. اتركه فارغًا للقاعة الأساسية.</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>الحصص</translation>
    </message>
    <message>
        <source>Each week</source>
        <translation>في كل أسبوع</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>النوع</translation>
    </message>
    <message>
        <source>Teaching, or a duty such as standby</source>
        <translation>تدريس، أو مهمة كالاحتياط</translation>
    </message>
    <message>
        <source>Fixed hours</source>
        <translation>الحصص الثابتة</translation>
    </message>
    <message>
        <source>Such as Mon 1, Tue 3 for the first two lessons</source>
        <translation>مثل الأحد 1، الثلاثاء 3 لأول درسين</translation>
    </message>
    <message>
        <source>Words of your own that rules can refer to</source>
        <translation>كلمات تختارها لتشير إليها القواعد</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>مفعّل</translation>
    </message>
    <message>
        <source>No keeps the course out of the timetable</source>
        <translation>«لا» تستبعد المقرر من الجدول</translation>
    </message>
    <message>
        <source>Breaks</source>
        <translation>الاستراحات</translation>
    </message>
    <message>
        <source>&amp;Name of the school</source>
        <translation>اسم المدرسة</translation>
    </message>
    <message>
        <source>Click or drag over the times in which nobody has lessons, such as lunch or a free afternoon.</source>
        <translation>انقر أو اسحب فوق الأوقات التي لا دروس فيها لأحد، كالفسحة أو مساء بلا دوام.</translation>
    </message>
    <message>
        <source>Rename the school</source>
        <translation>تغيير اسم المدرسة</translation>
    </message>
    <message>
        <source>Change the breaks</source>
        <translation>تغيير الاستراحات</translation>
    </message>
    <message>
        <source>Divide…</source>
        <translation>تقسيم…</translation>
    </message>
    <message>
        <source>Any</source>
        <comment>day</comment>
        <translation>أي يوم</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from 0 to %2</source>
        <translation>القيمة &quot;%1&quot; ليست عددًا من 0 إلى %2</translation>
    </message>
    <message>
        <source>on target</source>
        <translation>مطابق</translation>
    </message>
    <message>
        <source>%1 over</source>
        <translation>زيادة %1</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>نقص %1</translation>
    </message>
    <message>
        <source>Type or paste the teachers&apos; names. Or go straight to Courses: new names typed there are added here.</source>
        <translation>اكتب أسماء المعلمين أو الصقها. أو انتقل مباشرة إلى المقررات: الأسماء الجديدة التي تكتبها هناك تُضاف هنا.</translation>
    </message>
    <message>
        <source>Add a teacher…</source>
        <translation>أضف معلمًا…</translation>
    </message>
    <message>
        <source>Qualified for</source>
        <translation>مؤهل لتدريس</translation>
    </message>
    <message>
        <source>The subjects that the teacher can take in a course for any qualified teacher</source>
        <translation>المواد التي يمكن إسنادها إلى المعلم في مقرر متاح لأي معلم مؤهل</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>النصاب</translation>
    </message>
    <message>
        <source>The periods a week that the teacher should have</source>
        <translation>عدد الحصص الأسبوعية المطلوبة من المعلم</translation>
    </message>
    <message>
        <source>The day that the teacher wishes to have free, or Any</source>
        <translation>اليوم الذي يرغب المعلم في التفرغ فيه، أو «أي يوم»</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>الأولوية</translation>
    </message>
    <message>
        <source>Multiplies the teacher&apos;s personal wishes: 2 makes them count double</source>
        <translation>تُضرب فيها رغبات المعلم الشخصية: 2 تضاعف وزنها</translation>
    </message>
    <message>
        <source>Periods of lessons, of those in which the teacher is available</source>
        <translation>حصص الدروس من أصل الحصص التي يتاح فيها المعلم</translation>
    </message>
    <message>
        <source>To target</source>
        <translation>الفارق</translation>
    </message>
    <message>
        <source>The load against the target</source>
        <translation>العبء مقارنة بالنصاب</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n period(s), more than the target.</source>
        <translation>
            <numerusform>لدى %1 ‏%n حصة، وهذا أكثر من النصاب.</numerusform>
            <numerusform>لدى %1 ‏حصة واحدة، وهذا أكثر من النصاب.</numerusform>
            <numerusform>لدى %1 ‏حصتان، وهذا أكثر من النصاب.</numerusform>
            <numerusform>لدى %1 ‏%n حصص، وهذا أكثر من النصاب.</numerusform>
            <numerusform>لدى %1 ‏%n حصة، وهذا أكثر من النصاب.</numerusform>
            <numerusform>لدى %1 ‏%n حصة، وهذا أكثر من النصاب.</numerusform>
        </translation>
    </message>
    <message>
        <source>Type or paste the names of the classes. Use Divide where a class splits into groups for some subjects.</source>
        <translation>اكتب أسماء الفصول أو الصقها. استخدم «تقسيم» إذا انقسم الفصل إلى مجموعات في بعض المواد.</translation>
    </message>
    <message>
        <source>Add a class…</source>
        <translation>أضف فصلًا…</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>الطلاب</translation>
    </message>
    <message>
        <source>Keeps the class out of rooms that are too small</source>
        <translation>يجنّب الفصل القاعات التي لا تسعه</translation>
    </message>
    <message>
        <source>Periods of lessons for its busiest students, of those that their week has</source>
        <translation>حصص أكثر طلابه انشغالًا من أصل حصص أسبوعهم</translation>
    </message>
    <message>
        <source>Divided into</source>
        <translation>مقسّم إلى</translation>
    </message>
    <message>
        <source>Use Divide to add parts, and delete their rows to remove them</source>
        <translation>استخدم «تقسيم» لإضافة مجموعات، واحذف صفوفها لإزالتها</translation>
    </message>
    <message>
        <source>Rooms are optional. List those that lessons compete for, such as a gym or a laboratory.</source>
        <translation>القاعات اختيارية. أدرج ما تتنافس عليه الدروس، كالصالة الرياضية أو المختبر.</translation>
    </message>
    <message>
        <source>Add a room…</source>
        <translation>أضف قاعة…</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>المقاعد</translation>
    </message>
    <message>
        <source>Leave it empty for no limit</source>
        <translation>اتركه فارغًا إن لم يكن هناك حد</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>التجهيزات</translation>
    </message>
    <message>
        <source>Such as Computers. A course can ask for any room with a feature.</source>
        <translation>مثل الحواسيب. يمكن للمقرر أن يطلب أي قاعة فيها تجهيز معين.</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>المبنى</translation>
    </message>
    <message>
        <source>Made of</source>
        <translation>مركّبة من</translation>
    </message>
    <message>
        <source>For lessons that need several rooms at once: Gym + Pool / Lake takes the gym and one of the other two</source>
        <translation>للدروس التي تحتاج عدة قاعات معًا: الصالة + المسبح / الملعب تعني الصالة وأحد الآخرَين</translation>
    </message>
    <message>
        <source>Periods that the timetable has here, of those in which the room is available</source>
        <translation>حصص الجدول في هذه القاعة من أصل الحصص التي تتاح فيها</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>المواد</translation>
    </message>
    <message>
        <source>Type or paste the subjects. Or go straight to Courses: new subjects typed there are added here.</source>
        <translation>اكتب المواد أو الصقها. أو انتقل مباشرة إلى المقررات: المواد الجديدة التي تكتبها هناك تُضاف هنا.</translation>
    </message>
    <message>
        <source>Add a subject…</source>
        <translation>أضف مادة…</translation>
    </message>
    <message>
        <source>In the whole school, each week</source>
        <translation>في المدرسة كلها، كل أسبوع</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as 8:30</source>
        <translation>القيمة &quot;%1&quot; ليست وقتًا مثل 8:30</translation>
    </message>
    <message>
        <source>Optional, such as 8:30</source>
        <translation>اختياري، مثل 8:30</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>الأيام</translation>
    </message>
    <message>
        <source>Add a day…</source>
        <translation>أضف يومًا…</translation>
    </message>
    <message>
        <source>Add a period…</source>
        <translation>أضف حصة…</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>البداية</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>النهاية</translation>
    </message>
    <message>
        <source>S</source>
        <comment>standby</comment>
        <translation>ح</translation>
    </message>
    <message>
        <source>T</source>
        <comment>training</comment>
        <translation>ت</translation>
    </message>
    <message>
        <source>P</source>
        <comment>parents&apos; hour</comment>
        <translation>و</translation>
    </message>
    <message>
        <source>E</source>
        <comment>elsewhere</comment>
        <translation>خ</translation>
    </message>
    <message>
        <source>D</source>
        <comment>other duty</comment>
        <translation>م</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>احتياط</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>تدريب</translation>
    </message>
    <message>
        <source>Parents&apos; hour</source>
        <translation>لقاء أولياء الأمور</translation>
    </message>
    <message>
        <source>Elsewhere</source>
        <translation>خارج المدرسة</translation>
    </message>
    <message>
        <source>Other duty</source>
        <translation>مهمة أخرى</translation>
    </message>
    <message>
        <source>day off</source>
        <translation>يوم تفرغ</translation>
    </message>
    <message>
        <source>better by %1</source>
        <translation>أفضل بمقدار %1</translation>
    </message>
    <message>
        <source>worse by %1</source>
        <translation>أسوأ بمقدار %1</translation>
    </message>
    <message>
        <source>no change in cost</source>
        <translation>لا تغيير في الكلفة</translation>
    </message>
    <message>
        <source>mends a must, %1</source>
        <translation>يعالج شرطًا، %1</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) can take the places that they have in that file. Then use Repair, or Start.</source>
        <translation>
            <numerusform>يمكن أخذ مواضع %n درس من ذلك الملف. بعدها استخدم «إصلاح» أو «ابدأ».</numerusform>
            <numerusform>يمكن أخذ مواضع درس واحد من ذلك الملف. بعدها استخدم «إصلاح» أو «ابدأ».</numerusform>
            <numerusform>يمكن أخذ مواضع درسين من ذلك الملف. بعدها استخدم «إصلاح» أو «ابدأ».</numerusform>
            <numerusform>يمكن أخذ مواضع %n دروس من ذلك الملف. بعدها استخدم «إصلاح» أو «ابدأ».</numerusform>
            <numerusform>يمكن أخذ مواضع %n درسًا من ذلك الملف. بعدها استخدم «إصلاح» أو «ابدأ».</numerusform>
            <numerusform>يمكن أخذ مواضع %n درس من ذلك الملف. بعدها استخدم «إصلاح» أو «ابدأ».</numerusform>
        </translation>
    </message>
    <message>
        <source>Take them</source>
        <translation>خذها</translation>
    </message>
    <message>
        <source>Take the timetable of another file</source>
        <translation>أخذ الجدول من ملف آخر</translation>
    </message>
    <message>
        <source>Orario</source>
        <translation>Orario</translation>
    </message>
    <message>
        <source>Lock all lessons</source>
        <translation>قفل كل الدروس</translation>
    </message>
    <message>
        <source>Unlock all lessons</source>
        <translation>فك قفل كل الدروس</translation>
    </message>
    <message>
        <source>Lock or unlock the &amp;time</source>
        <translation>قفل ال&amp;وقت أو فك قفله</translation>
    </message>
    <message>
        <source>Lock or unlock the &amp;room</source>
        <translation>قفل ال&amp;قاعة أو فك قفلها</translation>
    </message>
    <message>
        <source>Move to the tra&amp;y</source>
        <translation>إ&amp;خراج من الجدول</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>ت&amp;حديد الكل</translation>
    </message>
    <message>
        <source>&amp;Lock all lessons</source>
        <translation>قفل &amp;كل الدروس</translation>
    </message>
    <message>
        <source>&amp;Unlock all lessons</source>
        <translation>&amp;فك قفل كل الدروس</translation>
    </message>
    <message>
        <source>Take the timetable of another &amp;file…</source>
        <translation>أخذ الجدول من &amp;ملف آخر…</translation>
    </message>
    <message>
        <source>Take the timetable of</source>
        <translation>أخذ الجدول من</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;تكبير</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>ت&amp;صغير</translation>
    </message>
    <message>
        <source>&amp;Normal size</source>
        <translation>الحجم ال&amp;عادي</translation>
    </message>
    <message>
        <source>a date such as 2026-09-14</source>
        <translation>تاريخ مثل ‎2026-09-14</translation>
    </message>
    <message>
        <source>No timetable can keep every must. The run gets as close as it can.</source>
        <translation>لا يمكن لأي جدول أن يحقق كل الشروط. سيقترب التوليد من ذلك قدر الإمكان.</translation>
    </message>
    <message>
        <source>%1. These cannot all hold:</source>
        <translation>‏%1. لا يمكن أن يتحقق كل هذا معًا:</translation>
    </message>
    <message>
        <source>The timetable is optimal: some wishes cannot all be met, and no timetable costs less.</source>
        <translation>الجدول هو الأمثل: بعض الرغبات لا تجتمع، ولا يوجد جدول أقل كلفة.</translation>
    </message>
    <message>
        <source>No timetable can cost less than %1.</source>
        <translation>لا يمكن أن تقل كلفة أي جدول عن %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n period(s) of lessons</source>
        <translation>
            <numerusform>%n حصة من الدروس</numerusform>
            <numerusform>حصة واحدة من الدروس</numerusform>
            <numerusform>حصتين من الدروس</numerusform>
            <numerusform>%n حصص من الدروس</numerusform>
            <numerusform>%n حصة من الدروس</numerusform>
            <numerusform>%n حصة من الدروس</numerusform>
        </translation>
    </message>
    <message>
        <source>A lesson of %1 has no possible time</source>
        <translation>لا وقت ممكن لأحد دروس %1</translation>
    </message>
    <message>
        <source>A lesson of %1 has no possible room</source>
        <translation>لا قاعة ممكنة لأحد دروس %1</translation>
    </message>
    <message>
        <source>None of the rooms for a lesson of %1 is available when it could be held</source>
        <translation>لا تتاح أي من قاعات أحد دروس %1 في وقت يمكن عقده فيه</translation>
    </message>
    <message>
        <source>None of the teachers qualified for %1 is in when a lesson could be held</source>
        <translation>لا يحضر أي معلم مؤهل لتدريس %1 في وقت يمكن عقد الدرس فيه</translation>
    </message>
    <message>
        <source>%1 has %2 and is in for %3</source>
        <comment>Ash, 9 lessons, 8 periods</comment>
        <translation>يحتاج جدول %1 إلى %2، والحضور يقتصر على %3</translation>
    </message>
    <message>
        <source>%1 has %2, for which only %3 can be used</source>
        <comment>Ash, 9 lessons, 8 periods</comment>
        <translation>يحتاج جدول %1 إلى %2، والمتاح يقتصر على %3</translation>
    </message>
    <message>
        <source>%1 must hold %2, for which only %3 can be used</source>
        <comment>rooms, 5 lessons, 4 periods</comment>
        <translation>يحتاج الجدول في %1 إلى %2، والمتاح يقتصر على %3</translation>
    </message>
    <message>
        <source>%1 must teach %2, for which only %3 can be used</source>
        <comment>teachers, 5 lessons, 4 periods</comment>
        <translation>على %1 تدريس %2، والمتاح يقتصر على %3</translation>
    </message>
    <message>
        <source>%1 has %2 under limits on hours or days that allow only %3</source>
        <comment>Ash, 9 lessons, 8 periods</comment>
        <translation>يحتاج جدول %1 إلى %2، وحدود الحصص أو الأيام لا تتسع لأكثر من %3</translation>
    </message>
    <message>
        <source>%1 has %2 to spread over %3, where at most %4 can go</source>
        <comment>course, 3 lessons, 2 days, 2</comment>
        <translation>يلزم في %1 توزيع %2 على %3، وأقصى ما يمكن %4</translation>
    </message>
    <message>
        <source>%1. These cannot all hold: %2.</source>
        <comment>a cause, its rules and courses</comment>
        <translation>‏%1. لا يمكن أن يتحقق كل هذا معًا: %2.</translation>
    </message>
    <message>
        <source>; </source>
        <comment>between the rules and courses of a cause</comment>
        <translation>؛ </translation>
    </message>
    <message>
        <source>Rules that stay broken</source>
        <translation>قواعد تبقى مخالَفة</translation>
    </message>
    <message>
        <source>Teachers, classes and rooms in trouble</source>
        <translation>معلمون وفصول وقاعات متعثرة</translation>
    </message>
    <message>
        <source>Lessons that are hard to place</source>
        <translation>دروس يصعب توزيعها</translation>
    </message>
    <message numerus="yes">
        <source>in %1 of %n attempt(s)</source>
        <translation>
            <numerusform>في %1 من أصل %n من المحاولات</numerusform>
            <numerusform>في %1 من أصل %n من المحاولات</numerusform>
            <numerusform>في %1 من أصل %n من المحاولات</numerusform>
            <numerusform>في %1 من أصل %n من المحاولات</numerusform>
            <numerusform>في %1 من أصل %n من المحاولات</numerusform>
            <numerusform>في %1 من أصل %n من المحاولات</numerusform>
        </translation>
    </message>
    <message>
        <source>No timetable was found, and no proof that none can exist.</source>
        <translation>لم يُعثر على جدول، ولا على برهان باستحالته.</translation>
    </message>
    <message>
        <source>A timetable exists that keeps every must.</source>
        <translation>يوجد جدول يحقق كل الشروط.</translation>
    </message>
    <message numerus="yes">
        <source>No timetable can exist, for %n reason(s).</source>
        <translation>
            <numerusform>يستحيل إعداد جدول، لوجود %n من الأسباب.</numerusform>
            <numerusform>يستحيل إعداد جدول، لسبب واحد.</numerusform>
            <numerusform>يستحيل إعداد جدول، لسببين.</numerusform>
            <numerusform>يستحيل إعداد جدول، لوجود %n أسباب.</numerusform>
            <numerusform>يستحيل إعداد جدول، لوجود %n من الأسباب.</numerusform>
            <numerusform>يستحيل إعداد جدول، لوجود %n من الأسباب.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make it a wish</source>
        <translation>اجعلها رغبة</translation>
    </message>
    <message>
        <source>Switch it off</source>
        <translation>عطّلها</translation>
    </message>
    <message>
        <source>Leave out a lesson</source>
        <translation>استبعد درسًا</translation>
    </message>
    <message>
        <source>Free the hour</source>
        <translation>ألغِ تثبيت الحصة</translation>
    </message>
    <message>
        <source>Unlock the time</source>
        <translation>فك قفل الوقت</translation>
    </message>
    <message>
        <source>Unlock the room</source>
        <translation>فك قفل القاعة</translation>
    </message>
    <message>
        <source>Do without the room</source>
        <translation>استغنِ عن القاعة</translation>
    </message>
    <message>
        <source>the school has none called &quot;%1&quot;</source>
        <translation>لا يوجد في المدرسة ما اسمه &quot;%1&quot;</translation>
    </message>
    <message numerus="yes">
        <source>expected %n value(s), found %1</source>
        <translation>
            <numerusform>عدد القيم المطلوب %n، والموجود %1</numerusform>
            <numerusform>عدد القيم المطلوب %n، والموجود %1</numerusform>
            <numerusform>عدد القيم المطلوب %n، والموجود %1</numerusform>
            <numerusform>عدد القيم المطلوب %n، والموجود %1</numerusform>
            <numerusform>عدد القيم المطلوب %n، والموجود %1</numerusform>
            <numerusform>عدد القيم المطلوب %n، والموجود %1</numerusform>
        </translation>
    </message>
    <message>
        <source>the school has no named version to compare</source>
        <translation>ليس في المدرسة نسخة مسمّاة للمقارنة</translation>
    </message>
    <message>
        <source>name one of the school&apos;s versions: %1</source>
        <translation>حدد إحدى نسخ المدرسة: %1</translation>
    </message>
    <message>
        <source>the timetable would replace these teaching loads; give OUT another name</source>
        <translation>سيحل الجدول محل هذه الأنصبة؛ اختر اسمًا آخر للملف OUT</translation>
    </message>
    <message>
        <source>expected a first and a last day such as 2026-09-14..2027-06-08, found &quot;%1&quot;</source>
        <translation>المطلوب يوم أول ويوم أخير مثل ‎2026-09-14..2027-06-08، والموجود &quot;%1&quot;</translation>
    </message>
    <message>
        <source>expected a start and an end such as 8:00-8:50, found &quot;%1&quot;</source>
        <translation>المطلوب بداية ونهاية مثل ‎8:00-8:50، والموجود &quot;%1&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day of the week</source>
        <translation>القيمة &quot;%1&quot; ليست من أيام الأسبوع</translation>
    </message>
    <message>
        <source>this applies only when OUT is a .pdf file</source>
        <translation>ينطبق هذا فقط عندما يكون OUT ملف pdf</translation>
    </message>
    <message>
        <source>; %1 with preset=paper</source>
        <translation>؛ %1 مع preset=paper</translation>
    </message>
    <message>
        <source>Timetabling competition problem</source>
        <translation>مسألة من مسابقة الجدولة</translation>
    </message>
    <message>
        <source>Timetabling competition solution</source>
        <translation>حل لمسابقة الجدولة</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>مصنف Excel</translation>
    </message>
    <message>
        <source>List of lessons</source>
        <translation>قائمة الدروس</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>صفحة ويب</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>تقويم</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>subject, classes</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n lesson(s) on days that the term lacks, or has only as holidays.</source>
        <translation>
            <numerusform>استُبعد %n درس في أيام ليست من الفترة الدراسية، أو كلها إجازات.</numerusform>
            <numerusform>استُبعد درس واحد في أيام ليست من الفترة الدراسية، أو كلها إجازات.</numerusform>
            <numerusform>استُبعد درسان في أيام ليست من الفترة الدراسية، أو كلها إجازات.</numerusform>
            <numerusform>استُبعد %n دروس في أيام ليست من الفترة الدراسية، أو كلها إجازات.</numerusform>
            <numerusform>استُبعد %n درسًا في أيام ليست من الفترة الدراسية، أو كلها إجازات.</numerusform>
            <numerusform>استُبعد %n درس في أيام ليست من الفترة الدراسية، أو كلها إجازات.</numerusform>
        </translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>الجدول</translation>
    </message>
    <message>
        <source>the first and the last day of term</source>
        <translation>أول يوم وآخر يوم في الفترة الدراسية</translation>
    </message>
    <message>
        <source>a term that ends after it starts, and within five years</source>
        <translation>فترة دراسية تنتهي بعد بدايتها، وخلال خمس سنوات</translation>
    </message>
    <message>
        <source>an end to the holiday of %1 that is not before its start</source>
        <translation>نهاية لإجازة %1 لا تسبق بدايتها</translation>
    </message>
    <message>
        <source>the school&apos;s time zone</source>
        <translation>المنطقة الزمنية للمدرسة</translation>
    </message>
    <message>
        <source>a time zone such as Europe/Rome, in place of &quot;%1&quot;</source>
        <translation>منطقة زمنية مثل Africa/Cairo بدل &quot;%1&quot;</translation>
    </message>
    <message>
        <source>a week of at most seven days, since its events repeat weekly</source>
        <translation>أسبوع لا يزيد على سبعة أيام، لأن أحداثه تتكرر أسبوعيًا</translation>
    </message>
    <message>
        <source>the day of the week for %1</source>
        <translation>يوم الأسبوع الذي يقابل %1</translation>
    </message>
    <message>
        <source>different days of the week for %1</source>
        <translation>أيام مختلفة من الأسبوع تقابل %1</translation>
    </message>
    <message>
        <source>the start and end times of these periods: %1</source>
        <translation>وقت البداية والنهاية لهذه الحصص: %1</translation>
    </message>
    <message>
        <source>times that run forwards, by the 24-hour clock, for these periods: %1</source>
        <translation>أوقات متصاعدة بنظام 24 ساعة لهذه الحصص: %1</translation>
    </message>
    <message>
        <source>the teachers, classes or rooms that it is for</source>
        <translation>المعلمون أو الفصول أو القاعات التي يخصها</translation>
    </message>
    <message>
        <source>A calendar needs:</source>
        <translation>يلزم للتقويم:</translation>
    </message>
    <message>
        <source>the choice includes no teacher, class or room</source>
        <translation>لا يشمل الاختيار أي معلم أو فصل أو قاعة</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n lesson(s) without a place in the timetable.</source>
        <translation>
            <numerusform>استُبعد %n درس بلا موضع في الجدول.</numerusform>
            <numerusform>استُبعد درس واحد بلا موضع في الجدول.</numerusform>
            <numerusform>استُبعد درسان بلا موضع في الجدول.</numerusform>
            <numerusform>استُبعد %n دروس بلا موضع في الجدول.</numerusform>
            <numerusform>استُبعد %n درسًا بلا موضع في الجدول.</numerusform>
            <numerusform>استُبعد %n درس بلا موضع في الجدول.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n lesson(s) without a teacher, class or room.</source>
        <translation>
            <numerusform>استُبعد %n درس بلا معلم ولا فصل ولا قاعة.</numerusform>
            <numerusform>استُبعد درس واحد بلا معلم ولا فصل ولا قاعة.</numerusform>
            <numerusform>استُبعد درسان بلا معلم ولا فصل ولا قاعة.</numerusform>
            <numerusform>استُبعد %n دروس بلا معلم ولا فصل ولا قاعة.</numerusform>
            <numerusform>استُبعد %n درسًا بلا معلم ولا فصل ولا قاعة.</numerusform>
            <numerusform>استُبعد %n درس بلا معلم ولا فصل ولا قاعة.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) not yet placed: %1</source>
        <translation>
            <numerusform>لم يوزَّع بعدُ %n درس: %1</numerusform>
            <numerusform>لم يوزَّع بعدُ درس واحد: %1</numerusform>
            <numerusform>لم يوزَّع بعدُ درسان: %1</numerusform>
            <numerusform>لم يوزَّع بعدُ %n دروس: %1</numerusform>
            <numerusform>لم يوزَّع بعدُ %n درسًا: %1</numerusform>
            <numerusform>لم يوزَّع بعدُ %n درس: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Names that begin with = + - or @ have an apostrophe put before them, so that a spreadsheet does not take them for formulas.</source>
        <translation>وُضعت فاصلة عليا قبل الأسماء التي تبدأ بعلامة = أو + أو - أو @ كي لا يحسبها جدول البيانات صيغًا.</translation>
    </message>
    <message>
        <source>Some lessons are not yet placed.</source>
        <translation>بعض الدروس لم يوزَّع بعد.</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>التغييرات</translation>
    </message>
    <message>
        <source>From “%1” to “%2”</source>
        <translation>من «%1» إلى «%2»</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) changed</source>
        <translation>
            <numerusform>تغيّر %n درس</numerusform>
            <numerusform>تغيّر درس واحد</numerusform>
            <numerusform>تغيّر درسان</numerusform>
            <numerusform>تغيّر %n دروس</numerusform>
            <numerusform>تغيّر %n درسًا</numerusform>
            <numerusform>تغيّر %n درس</numerusform>
        </translation>
    </message>
    <message>
        <source>Before</source>
        <comment>a lesson&apos;s old place</comment>
        <translation>قبل</translation>
    </message>
    <message>
        <source>After</source>
        <comment>a lesson&apos;s new place</comment>
        <translation>بعد</translation>
    </message>
    <message>
        <source>The current timetable</source>
        <translation>الجدول الحالي</translation>
    </message>
    <message>
        <source>The earlier timetable</source>
        <translation>الجدول السابق</translation>
    </message>
    <message>
        <source>Index</source>
        <comment>of a web page</comment>
        <translation>الفهرس</translation>
    </message>
    <message>
        <source>the workbook cannot be made (%1)</source>
        <translation>تعذر إنشاء المصنف (%1)</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>الجدول العام</translation>
    </message>
    <message>
        <source>a .sln file holds only a week of 5 days with 9 periods, and lessons of one period in one room, as a .tim file has them</source>
        <translation>لا يستوعب ملف sln إلا أسبوعًا من 5 أيام في كل منها 9 حصص، ودروسًا من حصة واحدة في قاعة واحدة، كما في ملف tim</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) would break a must or have no room, and went in as unplaced.</source>
        <translation>
            <numerusform>كُتب %n درس دون توزيع، بسبب مخالفة شرط أو عدم وجود قاعة.</numerusform>
            <numerusform>كُتب درس واحد دون توزيع، بسبب مخالفة شرط أو عدم وجود قاعة.</numerusform>
            <numerusform>كُتب درسان دون توزيع، بسبب مخالفة شرط أو عدم وجود قاعة.</numerusform>
            <numerusform>كُتب %n دروس دون توزيع، بسبب مخالفة شرط أو عدم وجود قاعة.</numerusform>
            <numerusform>كُتب %n درسًا دون توزيع، بسبب مخالفة شرط أو عدم وجود قاعة.</numerusform>
            <numerusform>كُتب %n درس دون توزيع، بسبب مخالفة شرط أو عدم وجود قاعة.</numerusform>
        </translation>
    </message>
    <message>
        <source>the file ends too early, in %1</source>
        <translation>ينتهي الملف قبل أوانه، عند %1</translation>
    </message>
    <message>
        <source>in %1, expected a whole number from %2 to %3, found &quot;%4&quot;</source>
        <translation>في %1، المطلوب عدد صحيح من %2 إلى %3، والموجود &quot;%4&quot;</translation>
    </message>
    <message>
        <source>there are more numbers than the counts in the first line allow for</source>
        <translation>الأرقام أكثر مما تسمح به أعداد السطر الأول</translation>
    </message>
    <message>
        <source>the counts of events, rooms, features and students</source>
        <translation>أعداد الأحداث والقاعات والتجهيزات والطلاب</translation>
    </message>
    <message>
        <source>Event %1</source>
        <translation>الحدث %1</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>القاعة %1</translation>
    </message>
    <message>
        <source>Feature %1</source>
        <translation>التجهيز %1</translation>
    </message>
    <message>
        <source>Student %1</source>
        <translation>الطالب %1</translation>
    </message>
    <message>
        <source>the sizes of the rooms</source>
        <translation>سعات القاعات</translation>
    </message>
    <message>
        <source>the table of who attends what</source>
        <translation>جدول الحضور</translation>
    </message>
    <message>
        <source>the features of the rooms</source>
        <translation>تجهيزات القاعات</translation>
    </message>
    <message>
        <source>the features that events need</source>
        <translation>التجهيزات التي تحتاجها الأحداث</translation>
    </message>
    <message>
        <source>the times allowed for each event</source>
        <translation>الأوقات المسموحة لكل حدث</translation>
    </message>
    <message>
        <source>the order of the events</source>
        <translation>ترتيب الأحداث</translation>
    </message>
    <message>
        <source>event %1 is to come before itself</source>
        <translation>مطلوب أن يسبق الحدث %1 نفسه</translation>
    </message>
    <message>
        <source>the school has no teacher, class or room</source>
        <translation>ليس في المدرسة معلم ولا فصل ولا قاعة</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>الصفحة %1 من %2</translation>
    </message>
    <message>
        <source>the PDF cannot be made</source>
        <translation>تعذر إنشاء ملف PDF</translation>
    </message>
    <message>
        <source>Broken musts</source>
        <translation>الشروط المخالَفة</translation>
    </message>
    <message>
        <source>Cost of unmet wishes</source>
        <translation>كلفة الرغبات غير المحققة</translation>
    </message>
    <message>
        <source>Diversity of the population</source>
        <translation>تنوع المجتمع</translation>
    </message>
    <message>
        <source>Pairs that never share a period</source>
        <translation>الأزواج التي لا تشترك في حصة أبدًا</translation>
    </message>
    <message>
        <source>Repair after recombination</source>
        <translation>الإصلاح بعد التهجين</translation>
    </message>
    <message>
        <source>Change the paper or ink</source>
        <translation>تغيير الورق أو الحبر</translation>
    </message>
    <message>
        <source>Set up the calendars</source>
        <translation>إعداد التقاويم</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;طباعة…</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>طباعة</translation>
    </message>
    <message>
        <source>Export the &amp;timetable</source>
        <translation>تصدير الج&amp;دول</translation>
    </message>
    <message>
        <source>&amp;PDF…</source>
        <translation>ملف &amp;PDF…</translation>
    </message>
    <message>
        <source>&amp;Excel workbook…</source>
        <translation>&amp;مصنف Excel…</translation>
    </message>
    <message>
        <source>&amp;List of lessons (CSV)…</source>
        <translation>&amp;قائمة الدروس (CSV)…</translation>
    </message>
    <message>
        <source>&amp;Web page…</source>
        <translation>&amp;صفحة ويب…</translation>
    </message>
    <message>
        <source>&amp;Calendars…</source>
        <translation>&amp;تقاويم…</translation>
    </message>
    <message>
        <source>In %1, %2 must have %3 of lessons, but %4 can teach only %5 then</source>
        <comment>times, classes, 3 periods, teachers, 2</comment>
        <translation>في %1 يحتاج جدول %2 إلى %3 من الدروس، وما يمكن تدريسه حينها لدى %4 لا يزيد على %5</translation>
    </message>
    <message>
        <source>In %1, %2 must teach for %3, but %4 can take only %5 then</source>
        <comment>times, teachers, 3 periods, classes, 2</comment>
        <translation>في %1 على %2 تدريس %3، والمتاح حينها لدى %4 لا يزيد على %5</translation>
    </message>
    <message>
        <source>In %1, %2 must have %3 of lessons, but %4 can hold only %5 then</source>
        <comment>times, people, 3 periods, rooms, 2</comment>
        <translation>في %1 يحتاج جدول %2 إلى %3 من الدروس، والمتاح حينها في %4 لا يزيد على %5</translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n قاعة</numerusform>
            <numerusform>قاعة واحدة</numerusform>
            <numerusform>قاعتين</numerusform>
            <numerusform>%n قاعات</numerusform>
            <numerusform>%n قاعة</numerusform>
            <numerusform>%n قاعة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n فصل</numerusform>
            <numerusform>فصل واحد</numerusform>
            <numerusform>فصلان</numerusform>
            <numerusform>%n فصول</numerusform>
            <numerusform>%n فصلًا</numerusform>
            <numerusform>%n فصل</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n معلم</numerusform>
            <numerusform>معلم واحد</numerusform>
            <numerusform>معلمان</numerusform>
            <numerusform>%n معلمين</numerusform>
            <numerusform>%n معلمًا</numerusform>
            <numerusform>%n معلم</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has %2</source>
        <comment>course, 3 lessons</comment>
        <translation>يتكون %1 من %2</translation>
    </message>
    <message>
        <source>%1 has %2, of %3 in all</source>
        <comment>course, 3 lessons, 4 periods</comment>
        <translation>يتكون %1 من %2، بمجموع %3</translation>
    </message>
    <message>
        <source>A lesson of %1 is locked in %2</source>
        <comment>course, room</comment>
        <translation>أحد دروس %1 مقفل في %2</translation>
    </message>
    <message>
        <source>A lesson of %1 is locked without a room</source>
        <translation>أحد دروس %1 مقفل بلا قاعة</translation>
    </message>
    <message>
        <source>%1 needs features that none of its rooms has</source>
        <translation>يحتاج %1 إلى تجهيزات ليست في أي من قاعاته</translation>
    </message>
    <message>
        <source>%1 needs %2</source>
        <comment>course, room</comment>
        <translation>يحتاج %1 إلى %2</translation>
    </message>
    <message>
        <source>%1 needs one of %2</source>
        <comment>course, rooms</comment>
        <translation>يحتاج %1 إلى واحدة من %2</translation>
    </message>
    <message numerus="yes">
        <source>%n more rule(s) and course(s)</source>
        <translation>
            <numerusform>و%n غير ذلك من القواعد والمقررات</numerusform>
            <numerusform>و%n غير ذلك من القواعد والمقررات</numerusform>
            <numerusform>و%n غير ذلك من القواعد والمقررات</numerusform>
            <numerusform>و%n غير ذلك من القواعد والمقررات</numerusform>
            <numerusform>و%n غير ذلك من القواعد والمقررات</numerusform>
            <numerusform>و%n غير ذلك من القواعد والمقررات</numerusform>
        </translation>
    </message>
    <message>
        <source>A lesson of %1 has its fixed hour on %2</source>
        <translation>أحد دروس %1 حصته الثابتة %2</translation>
    </message>
    <message>
        <source>A lesson of %1 is locked on %2</source>
        <comment>course, time</comment>
        <translation>أحد دروس %1 مقفل في %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 needs a room with seats for %n student(s)</source>
        <translation>
            <numerusform>يحتاج %1 إلى قاعة فيها %n مقعد</numerusform>
            <numerusform>يحتاج %1 إلى قاعة فيها مقعد واحد</numerusform>
            <numerusform>يحتاج %1 إلى قاعة فيها مقعدان</numerusform>
            <numerusform>يحتاج %1 إلى قاعة فيها %n مقاعد</numerusform>
            <numerusform>يحتاج %1 إلى قاعة فيها %n مقعدًا</numerusform>
            <numerusform>يحتاج %1 إلى قاعة فيها %n مقعد</numerusform>
        </translation>
    </message>
    <message>
        <source>No lesson is held in a break</source>
        <translation>لا يُعقد درس في استراحة</translation>
    </message>
    <message>
        <source>Some rules and courses exclude each other</source>
        <translation>بعض القواعد والمقررات متعارضة</translation>
    </message>
    <message>
        <source>The rules and courses of %1 exclude each other</source>
        <translation>القواعد والمقررات لدى %1 متعارضة</translation>
    </message>
    <message>
        <source>the file holds more than %1 values</source>
        <translation>يحتوي الملف على أكثر من %1 قيمة</translation>
    </message>
    <message>
        <source>the JSON is nested too deeply</source>
        <translation>مستويات التداخل في JSON كثيرة جدًا</translation>
    </message>
    <message>
        <source>the school has too many teachers, rooms and groups of students (%1) for a week of this length</source>
        <translation>عدد المعلمين والقاعات ومجموعات الطلاب في المدرسة (%1) كبير جدًا على أسبوع بهذا الطول</translation>
    </message>
    <message>
        <source>a file name is empty</source>
        <translation>أحد أسماء الملفات فارغ</translation>
    </message>
    <message>
        <source>the report cannot be written to standard output</source>
        <translation>تتعذر كتابة التقرير إلى المخرج القياسي</translation>
    </message>
    <message>
        <source>internal error: %1</source>
        <translation>خطأ داخلي: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) not placed, of %1</source>
        <comment>their courses</comment>
        <translation>
            <numerusform>%n درس دون توزيع، من %1</numerusform>
            <numerusform>درس واحد دون توزيع، من %1</numerusform>
            <numerusform>درسان دون توزيع، من %1</numerusform>
            <numerusform>%n دروس دون توزيع، من %1</numerusform>
            <numerusform>%n درسًا دون توزيع، من %1</numerusform>
            <numerusform>%n درس دون توزيع، من %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The term&apos;s dates and holidays are left out.</source>
        <translation>حُذفت تواريخ الفترة الدراسية والعطلات.</translation>
    </message>
    <message>
        <source>%1; Orario reads %2, and writes %3</source>
        <translation>‏%1؛ يقرأ Orario الصيغ %2، ويكتب %3</translation>
    </message>
    <message>
        <source>unknown kind of file</source>
        <translation>نوع الملف غير معروف</translation>
    </message>
    <message>
        <source>this kind of file cannot be written</source>
        <translation>لا يمكن كتابة هذا النوع من الملفات</translation>
    </message>
    <message>
        <source>this kind of file cannot be opened</source>
        <translation>لا يمكن فتح هذا النوع من الملفات</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a date, which the spreadsheet may have made from a name such as 1-2</source>
        <translation>القيمة &quot;%1&quot; تاريخ، وربما صنعه برنامج الجداول من اسم مثل 1-2</translation>
    </message>
    <message>
        <source>with class &quot;%1&quot; the classes share their parts in too many ways</source>
        <translation>مع الفصل &quot;%1&quot; تتشارك الفصول مجموعاتها بطرق كثيرة جدًا</translation>
    </message>
    <message>
        <source>Left out for having no lessons: %1.</source>
        <translation>استُبعد لعدم وجود دروس: %1.</translation>
    </message>
    <message>
        <source>the school has too many rules about separate sets of lessons for a week of this length</source>
        <translation>في المدرسة قواعد كثيرة جدًا عن مجموعات منفصلة من الدروس لأسبوع بهذا الطول</translation>
    </message>
    <message>
        <source>There is nothing to repair: no must is broken.</source>
        <translation>لا شيء يحتاج إلى إصلاح: لا يوجد شرط مخالَف.</translation>
    </message>
    <message numerus="yes">
        <source>Moving the %n lesson(s) shown mends every must.</source>
        <translation>
            <numerusform>نقل %n درس كما هو معروض يعالج كل الشروط.</numerusform>
            <numerusform>نقل درس واحد كما هو معروض يعالج كل الشروط.</numerusform>
            <numerusform>نقل درسين كما هو معروض يعالج كل الشروط.</numerusform>
            <numerusform>نقل %n دروس كما هو معروض يعالج كل الشروط.</numerusform>
            <numerusform>نقل %n درسًا كما هو معروض يعالج كل الشروط.</numerusform>
            <numerusform>نقل %n درس كما هو معروض يعالج كل الشروط.</numerusform>
        </translation>
    </message>
    <message>
        <source>The cost of unmet wishes goes from %1 to %2.</source>
        <translation>تتغير تكلفة الرغبات غير المحققة من %1 إلى %2.</translation>
    </message>
    <message>
        <source>Before the repair of %1</source>
        <comment>date and time</comment>
        <translation>قبل إصلاح %1</translation>
    </message>
    <message>
        <source>The old timetable is kept under Versions. Print › List of changes shows what moved.</source>
        <translation>حُفظ الجدول القديم في النسخ. لمعرفة ما نُقل اختر طباعة ثم قائمة التغييرات.</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>قبول</translation>
    </message>
    <message>
        <source>Repair</source>
        <comment>what Undo takes back</comment>
        <translation>إصلاح</translation>
    </message>
    <message>
        <source>The Timetable page shows moves that you have not accepted. Accept them first?</source>
        <translation>تعرض صفحة الجدول نقلات لم تقبلها. هل تريد قبولها أولًا؟</translation>
    </message>
    <message>
        <source>%1 already exists. Replace it?</source>
        <translation>الملف %1 موجود من قبل. هل تريد استبداله؟</translation>
    </message>
    <message>
        <source>there is no solver &quot;%1&quot;; choose one of %2</source>
        <translation>لا توجد طريقة باسم &quot;%1&quot;؛ اختر من %2</translation>
    </message>
    <message>
        <source>expected default or paper, found &quot;%1&quot;</source>
        <translation>المطلوب default أو paper، والموجود &quot;%1&quot;</translation>
    </message>
    <message>
        <source>solver %1 follows no paper</source>
        <translation>الطريقة %1 لا تتبع بحثًا منشورًا</translation>
    </message>
    <message>
        <source>expected one of %1, found &quot;%2&quot;</source>
        <translation>المطلوب واحد من %1، والموجود &quot;%2&quot;</translation>
    </message>
    <message>
        <source>%1 (a wish, but its limit for a day and its adjacency are musts)</source>
        <translation>‏%1 (رغبة، لكن حدها اليومي وتتابعها شرطان)</translation>
    </message>
    <message>
        <source>this is XML, not an Orario school; if it is a FET file, its name must end in .fet</source>
        <translation>هذا XML وليس ملف مدرسة من Orario؛ إن كان ملف FET فيجب أن يكون امتداده ‎.fet</translation>
    </message>
    <message>
        <source>this is not an Orario school</source>
        <translation>هذا ليس ملف مدرسة من Orario</translation>
    </message>
    <message>
        <source>the file is damaged (%1)</source>
        <translation>الملف تالف (%1)</translation>
    </message>
    <message>
        <source>one of teachers, classes, rooms, courses, lessons and filter</source>
        <translation>أحد الحقول teachers أو classes أو rooms أو courses أو lessons أو filter</translation>
    </message>
    <message>
        <source>with class &quot;%1&quot; the school has more than %2 combinations of groups</source>
        <translation>مع الفصل &quot;%1&quot; يتجاوز عدد توليفات المجموعات في المدرسة %2</translation>
    </message>
    <message>
        <source>the week must have 1 to %1 days</source>
        <translation>يجب أن يكون عدد أيام الأسبوع من 1 إلى %1</translation>
    </message>
    <message>
        <source>a day must have 1 to %1 periods</source>
        <translation>يجب أن يكون عدد حصص اليوم من 1 إلى %1</translation>
    </message>
    <message>
        <source>this applies only to a new school, and so not with --into</source>
        <translation>ينطبق هذا على مدرسة جديدة فقط، فلا يُستخدم مع ‎--into</translation>
    </message>
    <message>
        <source>this applies only when IN is a spreadsheet</source>
        <translation>ينطبق هذا فقط عندما يكون IN جدول بيانات</translation>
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
        <translation>الاستخدام:
  orario-cli solve IN [-o OUT] [OPTION]...  إعداد جدول وكتابته في OUT
  orario-cli check IN [--json]              كلفة الجدول الذي في IN ومخالفاته
  orario-cli explain IN [--json]            سبب استحالة إعداد جدول
  orario-cli convert IN OUT [--json]        كتابة IN بصيغة OUT
  orario-cli solvers [--json]               الطرق ومعاملاتها

خيارات solve:
  --solver NAME    الطريقة: auto (الافتراضية) أو ga أو ma أو ts أو غيرها من orario-cli solvers
  --time SECONDS   المدة القصوى؛ 60 ما لم يُحدَّد ‎--steps
  --steps N        أقصى عدد من الخطوات لكل خيط
  --target COST    التوقف عند جدول صالح لا تزيد كلفة رغباته على COST
  --seed N         مع ‎--threads 1 و‎--steps تعطي البذرة النتيجة نفسها دائمًا
  --threads N      الافتراضي خيط لكل نواة
  --set KEY=VALUE  أحد معاملات الطريقة؛ يجوز تكراره
  --set preset=paper  الطريقة وإعداداتها كما نُشرت
  --repair         إصلاح الجدول الذي في IN بنقل أقل عدد ممكن من الدروس
  --repair-longer  مثله، مع البحث عن نقلات أقل حتى انتهاء المهلة
  --json           طباعة كائن JSON واحد

خيارات ورقة الأنصبة عندما تكون IN:
  --sheet NAME     ورقة المصنف، بالاسم أو الرقم
  --columns LIST   مثل class=A,subject=B,teacher=C,hours=4
  --encoding NAME  ترميز ملف CSV، مثل windows-1256
  --into SCHOOL    الإضافة إلى نسخة من هذه المدرسة بدل مدرسة جديدة
  --days N         عدد أيام الأسبوع في المدرسة الجديدة
  --periods N      عدد حصصها في اليوم؛ الافتراضي أقل ما يكفي

</translation>
    </message>
    <message>
        <source>Formats follow the extension: .orario, .fet, .csv or .xlsx.
For IN also .xls, .ods or .tsv; for OUT also .pdf, .html or .ics.
A competition problem is read from .tim, and its timetable written to .sln.
Exit status: 0 done and feasible, 1 not feasible or impossible, 2 bad input or usage.</source>
        <translation>تتبع الصيغة امتداد الملف: orario أو fet أو csv أو xlsx.
يجوز في IN أيضًا xls أو ods أو tsv؛ ويجوز في OUT أيضًا pdf أو html أو ics.
تُقرأ مسألة المسابقة من ملف tim، ويُكتب جدولها في ملف sln.
رمز الخروج: 0 تم والجدول صالح، 1 غير صالح أو مستحيل، 2 خطأ في المدخلات أو الاستخدام.</translation>
    </message>
    <message>
        <source>No timetable was found that keeps every must. Allow more time, or run orario-cli explain to look for the cause.</source>
        <translation>لم يُعثر على جدول يحقق كل الشروط. امنح وقتًا أطول، أو شغّل orario-cli explain للبحث عن السبب.</translation>
    </message>
    <message>
        <source>%1 [remedy: %2]</source>
        <comment>a rule or course, what can be done about it</comment>
        <translation>‏%1 [الحل: %2]</translation>
    </message>
    <message>
        <source>the loads can only be written to an .xlsx file</source>
        <translation>لا تُكتب الأنصبة إلا في ملف xlsx</translation>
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
        <translation>خيارات OUT، بدل المحفوظة في المدرسة:
  --for LIST             كل المعلمين أو الفصول أو القاعات، مثل teachers,classes
  --teacher NAME         واحد منهم؛ وكذلك ‎--class و‎--room؛ يجوز تكراره
  --layout NAME          شكل ملف PDF: إما weeks (الافتراضي) أو wall أو changes
  --layout loads         للمصنف: المقررات، لتصحيحها واستيرادها من جديد
  --since VERSION        التغييرات من هذه النسخة إلى الحالية أو إلى ‎--until VERSION
  --paper NAME           الورق: a4 أو a3 أو letter
  --ink NAME             الحبر: colour أو grey
  --period-times LIST    مثل ‎8:00-8:50,9:00-9:50
  --term FIRST..LAST     فترة التقويم، مثل ‎2026-09-14..2027-06-08
  --holiday FIRST..LAST  أو يوم واحد؛ يجوز تكراره
  --time-zone NAME       مثل Africa/Cairo
  --weekdays LIST        مثل sun,mon,tue إذا لم تدل عليها أسماء الأيام
</translation>
    </message>
    <message numerus="yes">
        <source>%n faulty rule(s) not applied</source>
        <translation>
            <numerusform>قواعد بها خلل لم تُطبَّق: %n</numerusform>
            <numerusform>قواعد بها خلل لم تُطبَّق: %n</numerusform>
            <numerusform>قواعد بها خلل لم تُطبَّق: %n</numerusform>
            <numerusform>قواعد بها خلل لم تُطبَّق: %n</numerusform>
            <numerusform>قواعد بها خلل لم تُطبَّق: %n</numerusform>
            <numerusform>قواعد بها خلل لم تُطبَّق: %n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) will no longer have a place in the kept version “%1”.</source>
        <translation>
            <numerusform>سيخرج %n درس من جدول النسخة المحفوظة «%1».</numerusform>
            <numerusform>سيخرج درس واحد من جدول النسخة المحفوظة «%1».</numerusform>
            <numerusform>سيخرج درسان من جدول النسخة المحفوظة «%1».</numerusform>
            <numerusform>سيخرج %n دروس من جدول النسخة المحفوظة «%1».</numerusform>
            <numerusform>سيخرج %n درسًا من جدول النسخة المحفوظة «%1».</numerusform>
            <numerusform>سيخرج %n درس من جدول النسخة المحفوظة «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot teach both at once</source>
        <translation>ليس بإمكان %1 تدريسهما في وقت واحد</translation>
    </message>
    <message>
        <source>%1 cannot teach two lessons at once</source>
        <translation>ليس بإمكان %1 تدريس درسين في وقت واحد</translation>
    </message>
    <message>
        <source>%1 can each teach only one lesson at a time</source>
        <translation>ليس بإمكان أيٍّ من %1 تدريس أكثر من درس في وقت واحد</translation>
    </message>
    <message>
        <source>%1 cannot attend both at once</source>
        <translation>ليس بإمكان %1 حضورهما في وقت واحد</translation>
    </message>
    <message>
        <source>%1 cannot attend two lessons at once</source>
        <translation>ليس بإمكان %1 حضور درسين في وقت واحد</translation>
    </message>
    <message>
        <source>%1 can each attend only one lesson at a time</source>
        <translation>ليس بإمكان أيٍّ من %1 حضور أكثر من درس في وقت واحد</translation>
    </message>
    <message>
        <source>%1 cannot hold both at once</source>
        <translation>لا تتسع %1 لهما في وقت واحد</translation>
    </message>
    <message>
        <source>%1 cannot hold two lessons at once</source>
        <translation>لا تتسع %1 لدرسين في وقت واحد</translation>
    </message>
    <message>
        <source>%1 can each hold only one lesson at a time</source>
        <translation>لا تتسع أيٌّ من %1 لأكثر من درس في وقت واحد</translation>
    </message>
    <message>
        <source>a student who is in %1 and in %2</source>
        <comment>two groups</comment>
        <translation>طالب ينتمي إلى %1 وإلى %2</translation>
    </message>
    <message>
        <source>%1, and %2</source>
        <comment>two clauses</comment>
        <translation>‏%1، و%2</translation>
    </message>
    <message>
        <source>Some lessons of %1 would have to overlap</source>
        <translation>لا مفر من تداخل بعض دروس %1</translation>
    </message>
    <message>
        <source>Two lessons of %1 would have to overlap</source>
        <translation>لا مفر من تداخل درسين من %1</translation>
    </message>
    <message>
        <source>A lesson of %1 and one of %2 would have to overlap</source>
        <translation>لا مفر من تداخل درس من %1 مع درس من %2</translation>
    </message>
    <message>
        <source>%1, but %2</source>
        <comment>lessons would have to overlap, Ash cannot teach both at once</comment>
        <translation>‏%1، ولكن %2</translation>
    </message>
    <message>
        <source>%1, given that no teacher, class or room can have two lessons at once</source>
        <translation>‏%1، إذ لا يمكن أن يكون لمعلم أو فصل أو قاعة درسان في وقت واحد</translation>
    </message>
    <message>
        <source>%1, since %2</source>
        <comment>rules exclude each other, Ash cannot teach two lessons at once</comment>
        <translation>‏%1، إذ %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>two sentences</comment>
        <translation>‏%1. ‏%2</translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) ask for nothing. The Rules page marks them.</source>
        <translation>
            <numerusform>قواعد لا تطلب شيئًا: %n. تجدها مميَّزة في صفحة القواعد.</numerusform>
            <numerusform>قواعد لا تطلب شيئًا: %n. تجدها مميَّزة في صفحة القواعد.</numerusform>
            <numerusform>قواعد لا تطلب شيئًا: %n. تجدها مميَّزة في صفحة القواعد.</numerusform>
            <numerusform>قواعد لا تطلب شيئًا: %n. تجدها مميَّزة في صفحة القواعد.</numerusform>
            <numerusform>قواعد لا تطلب شيئًا: %n. تجدها مميَّزة في صفحة القواعد.</numerusform>
            <numerusform>قواعد لا تطلب شيئًا: %n. تجدها مميَّزة في صفحة القواعد.</numerusform>
        </translation>
    </message>
    <message>
        <source>this is not a spreadsheet</source>
        <translation>هذا ليس جدول بيانات</translation>
    </message>
    <message>
        <source>this is another kind of file (%1); its name must end in .%2</source>
        <translation>هذا ملف من نوع آخر (%1)؛ يجب أن يكون امتداده %2</translation>
    </message>
    <message>
        <source>the content is none of these: %1</source>
        <translation>المحتوى ليس من أي نوع من هذه: %1</translation>
    </message>
    <message>
        <source>%1; a whole copy is in %2</source>
        <translation>‏%1؛ توجد نسخة كاملة في %2</translation>
    </message>
    <message>
        <source>FET takes one home room rule for each teacher or class, so several are joined: %1.</source>
        <translation>يقبل FET قاعدة واحدة للقاعة الأساسية لكل معلم أو فصل، لذا دُمجت عدة قواعد: %1.</translation>
    </message>
    <message>
        <source>FET takes one home room rule for each teacher or class, so this one is left out: %1.</source>
        <translation>يقبل FET قاعدة واحدة للقاعة الأساسية لكل معلم أو فصل، لذا استُبعدت هذه: %1.</translation>
    </message>
    <message>
        <source>FET refuses a home room that is too small for a lesson or excludes another. This one is written only for lessons that have no other room: %1.</source>
        <translation>يرفض FET القاعة الأساسية التي تضيق عن درس أو تتعارض مع أخرى. كُتبت هذه فقط للدروس التي ليس لها قاعة أخرى: %1.</translation>
    </message>
    <message>
        <source>FET refuses a wish for rooms that are too small, so this one is left out: %1.</source>
        <translation>يرفض FET الرغبة في قاعات أصغر من اللازم، لذا استُبعدت هذه: %1.</translation>
    </message>
    <message>
        <source>%1, filler %2</source>
        <translation>%1، وهمية %2</translation>
    </message>
    <message>
        <source>FET needs two sets of rooms in &quot;%1&quot;, so it has a second set of made-up rooms.</source>
        <translation>يشترط FET مجموعتين من القاعات في &quot;%1&quot;، لذا أُضيفت مجموعة ثانية من قاعات وهمية.</translation>
    </message>
    <message>
        <source>FET takes no number above %1 in this rule, so that number is written: %2.</source>
        <translation>لا يقبل FET في هذه القاعدة عددًا أكبر من %1، لذا كُتب هذا العدد: %2.</translation>
    </message>
    <message>
        <source>FET refuses this rule, which every timetable meets, so it is left out: %1.</source>
        <translation>يرفض FET هذه القاعدة التي يحققها كل جدول، لذا استُبعدت: %1.</translation>
    </message>
    <message>
        <source>FET takes only two such limits for one person, so this one is left out: %1.</source>
        <translation>لا يقبل FET إلا حدّين من هذا النوع للشخص الواحد، لذا استُبعد هذا: %1.</translation>
    </message>
    <message>
        <source>FET refuses this rule where a lesson has both tags, so it is left out: %1.</source>
        <translation>يرفض FET هذه القاعدة إذا حمل درس الوسمين معًا، لذا استُبعدت: %1.</translation>
    </message>
    <message>
        <source>FET refuses this wish where some day needs three of the lessons, so it is left out: %1.</source>
        <translation>يرفض FET هذه الرغبة إذا لزم وقوع ثلاثة من الدروس في يوم واحد، لذا استُبعدت: %1.</translation>
    </message>
    <message>
        <source>&amp;Export to FET…</source>
        <translation>&amp;تصدير إلى FET…</translation>
    </message>
    <message>
        <source>The text after the end of the XML was left out.</source>
        <translation>استُبعد النص الواقع بعد نهاية XML.</translation>
    </message>
    <message>
        <source>The rule “%1” is left out: %2.</source>
        <translation>استُبعدت القاعدة «%1»: ‏%2.</translation>
    </message>
    <message>
        <source>Where a list names the same item twice, it is written once.</source>
        <translation>إذا تكرر عنصر في قائمة كُتب مرة واحدة.</translation>
    </message>
    <message>
        <source>%1 (line %2)</source>
        <translation>‏%1 (السطر %2)</translation>
    </message>
    <message>
        <source>Values that are not as they should be: %1.</source>
        <translation>قيم غير سليمة: %1.</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot; was read as %3</source>
        <translation>قُرئت قيمة %1 ‏&quot;%2&quot; على أنها %3</translation>
    </message>
    <message>
        <source>Constraints without a weight were read as wishes of weight 0: %1.</source>
        <translation>قُرئت القيود التي بلا وزن على أنها رغبات وزنها 0: ‏%1.</translation>
    </message>
    <message>
        <source>; </source>
        <comment>between the cases in a report</comment>
        <translation>؛ </translation>
    </message>
    <message>
        <source>The file has no %1, so FET&apos;s usual ones are used, from %2 to %3.</source>
        <translation>ينقص الملفَ %1، لذا استُخدمت قيم FET المعتادة، من %2 إلى %3.</translation>
    </message>
    <message>
        <source>%1 is now %2</source>
        <translation>‏%1 أصبح %2</translation>
    </message>
    <message>
        <source>Some activities have another id here: %1.</source>
        <translation>لبعض الأنشطة معرّف آخر هنا: %1.</translation>
    </message>
    <message>
        <source>it has no %1</source>
        <translation>ينقصه %1</translation>
    </message>
    <message>
        <source>its %1 is below 0</source>
        <translation>قيمة %1 فيه أقل من 0</translation>
    </message>
    <message>
        <source>none of its rooms exists</source>
        <translation>لا وجود لأي من قاعاته</translation>
    </message>
    <message>
        <source>its interval does not end after it starts</source>
        <translation>لا تنتهي فترته بعد بدايتها</translation>
    </message>
    <message>
        <source>Constraints that apply to nothing were left out: %1.</source>
        <translation>استُبعدت القيود التي لا تنطبق على شيء: %1.</translation>
    </message>
    <message>
        <source>%1, since %2</source>
        <translation>‏%1، إذ %2</translation>
    </message>
    <message>
        <source>none of its activities exists</source>
        <translation>لا وجود لأي من أنشطته</translation>
    </message>
    <message>
        <source>there is no component number 0</source>
        <translation>لا يوجد مكوّن رقمه 0</translation>
    </message>
    <message>
        <source>Listed twice, and skipped the second time: %1.</source>
        <translation>ذُكر مرتين وتم تخطيه في الثانية: %1.</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot;</source>
        <translation>‏%1 ‏&quot;%2&quot;</translation>
    </message>
    <message>
        <source>Left out for having no name: %1.</source>
        <translation>استُبعد لعدم وجود اسم: %1.</translation>
    </message>
    <message>
        <source>References to things that do not exist were left out: %1.</source>
        <translation>استُبعدت الإشارات إلى عناصر غير موجودة: %1.</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>بلا اسم</translation>
    </message>
    <message>
        <source>A name that is empty or has control characters is written as &quot;%1&quot;.</source>
        <translation>كُتب اسم فارغ أو فيه محارف تحكم هكذا: &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The times that are listed for a teacher</source>
        <translation>الأوقات المذكورة للمعلم</translation>
    </message>
    <message>
        <source>A teacher&apos;s times that are marked &quot;%1&quot;</source>
        <translation>أوقات المعلم التي عليها العلامة &quot;%1&quot;</translation>
    </message>
    <message>
        <source>they cannot teach then</source>
        <translation>لا يستطيع التدريس فيها</translation>
    </message>
    <message>
        <source>they can teach only then</source>
        <translation>لا يستطيع التدريس إلا فيها</translation>
    </message>
    <message>
        <source>they would rather not teach then</source>
        <translation>يفضّل ألا يدرّس فيها</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>غير مستخدمة</translation>
    </message>
    <message>
        <source>there is no teacher</source>
        <translation>لا يوجد معلم</translation>
    </message>
    <message>
        <source>The teachers&apos; availability names times that the week does not have: %1.</source>
        <translation>في أوقات إتاحة المعلمين أوقات ليست في الأسبوع: %1.</translation>
    </message>
    <message>
        <source>The teachers&apos; availability names teachers who have no course, perhaps spelled differently: %1.</source>
        <translation>في أوقات إتاحة المعلمين معلمون بلا مقررات، ولعل أسماءهم كُتبت بشكل مختلف: %1.</translation>
    </message>
    <message>
        <source>Part %1 of each cell, such as &quot;%2&quot;</source>
        <translation>الجزء %1 من كل خلية، مثل &quot;%2&quot;</translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>جديد: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a course, how it changes</comment>
        <translation>‏%1: ‏%2</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <comment>before, after</comment>
        <translation>‏%1 ‏← ‏%2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>لا شيء</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) of the school are not in the sheet</source>
        <translation>
            <numerusform>تخلو الورقة من %n مقرر من مقررات المدرسة</numerusform>
            <numerusform>تخلو الورقة من مقرر واحد من مقررات المدرسة</numerusform>
            <numerusform>تخلو الورقة من مقررين من مقررات المدرسة</numerusform>
            <numerusform>تخلو الورقة من %n مقررات من مقررات المدرسة</numerusform>
            <numerusform>تخلو الورقة من %n مقررًا من مقررات المدرسة</numerusform>
            <numerusform>تخلو الورقة من %n مقرر من مقررات المدرسة</numerusform>
        </translation>
    </message>
    <message>
        <source>they are kept</source>
        <translation>الإبقاء عليها</translation>
    </message>
    <message>
        <source>they are deleted</source>
        <translation>حذفها</translation>
    </message>
    <message>
        <source>Deleted: %1</source>
        <translation>حُذف: %1</translation>
    </message>
    <message>
        <source>Not in the sheet, and kept: %1</source>
        <translation>ليس في الورقة وأُبقي عليه: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with something in them are hidden, the first being row %1</source>
        <translation>
            <numerusform>صفوف مخفية فيها بيانات: %n، أولها الصف %1</numerusform>
            <numerusform>صفوف مخفية فيها بيانات: %n، أولها الصف %1</numerusform>
            <numerusform>صفوف مخفية فيها بيانات: %n، أولها الصف %1</numerusform>
            <numerusform>صفوف مخفية فيها بيانات: %n، أولها الصف %1</numerusform>
            <numerusform>صفوف مخفية فيها بيانات: %n، أولها الصف %1</numerusform>
            <numerusform>صفوف مخفية فيها بيانات: %n، أولها الصف %1</numerusform>
        </translation>
    </message>
    <message>
        <source>they are left out</source>
        <translation>استبعادها</translation>
    </message>
    <message>
        <source>they are read</source>
        <translation>قراءتها</translation>
    </message>
    <message>
        <source>The name of each sheet, or the title of each table</source>
        <translation>اسم كل ورقة أو عنوان كل جدول</translation>
    </message>
    <message>
        <source>Some names look like whole years, such as &quot;%1&quot; for %2</source>
        <translation>بعض الأسماء تبدو صفوفًا دراسية كاملة، مثل &quot;%1&quot; للفصول %2</translation>
    </message>
    <message>
        <source>they stand for all classes of the year</source>
        <translation>تعني كل فصول الصف الدراسي</translation>
    </message>
    <message>
        <source>they are classes of their own</source>
        <translation>هي فصول مستقلة</translation>
    </message>
    <message>
        <source>Some names begin with that of a class, such as &quot;%1&quot;</source>
        <translation>بعض الأسماء تبدأ باسم فصل، مثل &quot;%1&quot;</translation>
    </message>
    <message>
        <source>they are groups of that class</source>
        <translation>هي مجموعات من ذلك الفصل</translation>
    </message>
    <message>
        <source>%1 were taken to have no student in common, so their lessons may be at the same time.</source>
        <translation>افتُرض عدم وجود طلاب مشتركين بين %1، لذا يجوز أن تتزامن دروسها.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be ROLE=COLUMN, where ROLE is one of %2</source>
        <translation>يجب أن يكون &quot;%1&quot; بالصيغة ROLE=COLUMN، حيث ROLE واحد من %2</translation>
    </message>
    <message>
        <source>Teaching loads</source>
        <translation>الأنصبة</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) have names that would be read otherwise in a new school, such as one with a + in it. Import the sheet into this school to keep them.</source>
        <translation>
            <numerusform>في %n مقرر أسماء ستُقرأ بشكل مختلف في مدرسة جديدة، كالاسم الذي فيه علامة +. استورد الورقة إلى هذه المدرسة للحفاظ عليها.</numerusform>
            <numerusform>في مقرر واحد أسماء ستُقرأ بشكل مختلف في مدرسة جديدة، كالاسم الذي فيه علامة +. استورد الورقة إلى هذه المدرسة للحفاظ عليها.</numerusform>
            <numerusform>في مقررين أسماء ستُقرأ بشكل مختلف في مدرسة جديدة، كالاسم الذي فيه علامة +. استورد الورقة إلى هذه المدرسة للحفاظ عليها.</numerusform>
            <numerusform>في %n مقررات أسماء ستُقرأ بشكل مختلف في مدرسة جديدة، كالاسم الذي فيه علامة +. استورد الورقة إلى هذه المدرسة للحفاظ عليها.</numerusform>
            <numerusform>في %n مقررًا أسماء ستُقرأ بشكل مختلف في مدرسة جديدة، كالاسم الذي فيه علامة +. استورد الورقة إلى هذه المدرسة للحفاظ عليها.</numerusform>
            <numerusform>في %n مقرر أسماء ستُقرأ بشكل مختلف في مدرسة جديدة، كالاسم الذي فيه علامة +. استورد الورقة إلى هذه المدرسة للحفاظ عليها.</numerusform>
        </translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>غير متاح</translation>
    </message>
    <message>
        <source>How to fill this in</source>
        <translation>طريقة التعبئة</translation>
    </message>
    <message>
        <source>On the first sheet, write a row for each course. Only the class, the subject, the teacher and the hours are needed.</source>
        <translation>في الورقة الأولى اكتب صفًا لكل مقرر. يكفي الفصل والمادة والمعلم والحصص.</translation>
    </message>
    <message>
        <source>Hours: 4 is four single lessons, 2+1+1 is a double and two singles, and 1x2 is one double.</source>
        <translation>الحصص: 4 تعني أربع حصص مفردة، و‎2+1+1 حصة مزدوجة وحصتين مفردتين، و‎1x2 حصة مزدوجة واحدة.</translation>
    </message>
    <message>
        <source>Classes that are taught together, or teachers who teach together, are joined by a plus sign: 1A+1B.</source>
        <translation>الفصول التي تدرس معًا، أو المعلمون الذين يدرّسون معًا، يُجمع بينهم بعلامة الجمع: ‎1A+1B.</translation>
    </message>
    <message>
        <source>Group: the part of the class that takes the course, such as French. Leave it empty for the whole class.</source>
        <translation>المجموعة: الجزء من الفصل الذي يدرس المقرر، مثل «فرنسي». اتركها فارغة للفصل كله.</translation>
    </message>
    <message>
        <source>Block: give the same name, such as Languages 7, to courses that run side by side.</source>
        <translation>الكتلة: أعطِ الاسم نفسه، مثل «لغات 7»، للمقررات التي تُدرَّس بالتوازي.</translation>
    </message>
    <message>
        <source>Room: where the course must be. Home room: where the class has its other lessons.</source>
        <translation>القاعة: حيث يجب أن يُدرَّس المقرر. القاعة الأساسية: حيث يتلقى الفصل بقية دروسه.</translation>
    </message>
    <message>
        <source>On the second sheet, list when teachers cannot teach: a day alone, or a day and periods such as 1-3.</source>
        <translation>في الورقة الثانية اذكر الأوقات التي لا يستطيع المعلمون التدريس فيها: اليوم وحده، أو اليوم والحصص مثل ‎1-3.</translation>
    </message>
    <message>
        <source>Export the teaching &amp;loads…</source>
        <translation>تصدير ال&amp;أنصبة…</translation>
    </message>
    <message>
        <source>Sheet &quot;%1&quot;: %2</source>
        <translation>الورقة &quot;%1&quot;: ‏%2</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) deleted.</source>
        <translation>
            <numerusform>حُذف %n مقرر.</numerusform>
            <numerusform>حُذف مقرر واحد.</numerusform>
            <numerusform>حُذف مقرران.</numerusform>
            <numerusform>حُذف %n مقررات.</numerusform>
            <numerusform>حُذف %n مقررًا.</numerusform>
            <numerusform>حُذف %n مقرر.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) unchanged.</source>
        <translation>
            <numerusform>بقي %n مقرر دون تغيير.</numerusform>
            <numerusform>بقي مقرر واحد دون تغيير.</numerusform>
            <numerusform>بقي مقرران دون تغيير.</numerusform>
            <numerusform>بقي %n مقررات دون تغيير.</numerusform>
            <numerusform>بقي %n مقررًا دون تغيير.</numerusform>
            <numerusform>بقي %n مقرر دون تغيير.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Availability set for %n teacher(s).</source>
        <translation>
            <numerusform>حُدّدت أوقات إتاحة %n معلم.</numerusform>
            <numerusform>حُدّدت أوقات إتاحة معلم واحد.</numerusform>
            <numerusform>حُدّدت أوقات إتاحة معلمين.</numerusform>
            <numerusform>حُدّدت أوقات إتاحة %n معلمين.</numerusform>
            <numerusform>حُدّدت أوقات إتاحة %n معلمًا.</numerusform>
            <numerusform>حُدّدت أوقات إتاحة %n معلم.</numerusform>
        </translation>
    </message>
    <message>
        <source>The week is that of the sheet&apos;s timetable, and not the one that was asked for.</source>
        <translation>الأسبوع هو أسبوع الجدول الذي في الورقة، لا الأسبوع المطلوب.</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) are at times that the school&apos;s week does not have, and were not placed.</source>
        <translation>
            <numerusform>لم يُوزَّع %n درس لأن الوقت المذكور ليس في أسبوع المدرسة.</numerusform>
            <numerusform>لم يُوزَّع درس واحد لأن الوقت المذكور ليس في أسبوع المدرسة.</numerusform>
            <numerusform>لم يُوزَّع درسان لأن الوقت المذكور ليس في أسبوع المدرسة.</numerusform>
            <numerusform>لم يُوزَّع %n دروس لأن الوقت المذكور ليس في أسبوع المدرسة.</numerusform>
            <numerusform>لم يُوزَّع %n درسًا لأن الوقت المذكور ليس في أسبوع المدرسة.</numerusform>
            <numerusform>لم يُوزَّع %n درس لأن الوقت المذكور ليس في أسبوع المدرسة.</numerusform>
        </translation>
    </message>
    <message>
        <source>The week has %1 days of %2 periods, the fewest that fit; --days and --periods choose another.</source>
        <translation>عدد أيام الأسبوع %1 وعدد حصص اليوم %2، وهو أقل ما يكفي؛ لاختيار غيره استخدم ‎--days و‎--periods.</translation>
    </message>
    <message>
        <source>there is no time; the lesson is kept without a place</source>
        <translation>لا يوجد وقت؛ يبقى الدرس دون توزيع</translation>
    </message>
    <message>
        <source>The hours in row %1, column %2 are merged across several courses</source>
        <translation>الحصص في الصف %1 والعمود %2 في خلية مدمجة بين عدة مقررات</translation>
    </message>
    <message>
        <source>they are one course, and count once</source>
        <translation>هي مقرر واحد وتُحسب مرة واحدة</translation>
    </message>
    <message>
        <source>they count for each</source>
        <translation>تُحسب لكل مقرر</translation>
    </message>
    <message>
        <source>each has a course of its own, and the hours are those of all</source>
        <translation>لكل فصل مقرره، والحصص هي مجموع حصصها كلها</translation>
    </message>
    <message>
        <source>Row %1 is hidden, and was skipped: %2</source>
        <translation>الصف %1 مخفي وتم تخطيه: %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>a column&apos;s letter, its header</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Column %1 names weeks, but Orario has only one. Its courses are taken to run every week.</source>
        <translation>يذكر العمود %1 أسابيع، وليس في Orario إلا أسبوع واحد. اعتُبرت مقرراته أسبوعية.</translation>
    </message>
    <message>
        <source>Column %1 is hidden, and was not used.</source>
        <translation>العمود %1 مخفي ولم يُستخدم.</translation>
    </message>
    <message>
        <source>Column %1 was not used. Its first value is &quot;%2&quot;.</source>
        <translation>لم يُستخدم العمود %1. أول قيمة فيه &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Column %1 has no header that Orario knows. By its cells, it was read as: %2.</source>
        <translation>ليس للعمود %1 عنوان يعرفه Orario. قُرئ بحسب خلاياه على أنه: %2.</translation>
    </message>
    <message>
        <source>The headers across row %1 were read as: %2.</source>
        <translation>قُرئت عناوين الصف %1 على أنها: %2.</translation>
    </message>
    <message>
        <source>These cells were not taken for lessons: %1.</source>
        <translation>لم تُعدّ هذه الخلايا دروسًا: %1.</translation>
    </message>
    <message>
        <source>No teachers were found, so nothing keeps a teacher from having two lessons at once.</source>
        <translation>لم يُعثر على معلمين، فلا شيء يمنع أن يكون لمعلم درسان في وقت واحد.</translation>
    </message>
    <message>
        <source>No classes were found, so nothing keeps a class from having two lessons at once.</source>
        <translation>لم يُعثر على فصول، فلا شيء يمنع أن يكون لفصل درسان في وقت واحد.</translation>
    </message>
    <message>
        <source>No subjects were found. The courses are kept as &quot;%1&quot;.</source>
        <translation>لم يُعثر على مواد. تبقى المقررات باسم &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;</source>
        <translation>‏&quot;%1&quot;</translation>
    </message>
    <message>
        <source>Sheet %1 could not be read: %2.</source>
        <translation>تعذرت قراءة الورقة %1: ‏%2.</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <comment>a sheet</comment>
        <translation>‏%1 (مخفية)</translation>
    </message>
    <message>
        <source>Sheets that were not read: %1.</source>
        <translation>الأوراق التي لم تُقرأ: %1.</translation>
    </message>
    <message>
        <source>Sheets that were read: %1.</source>
        <translation>الأوراق التي قُرئت: %1.</translation>
    </message>
    <message>
        <source>%1. Read as: %2.</source>
        <comment>a doubt, how it was settled</comment>
        <translation>‏%1. المعتمد: %2.</translation>
    </message>
    <message>
        <source>Section</source>
        <comment>the letter of a class</comment>
        <translation>الشعبة</translation>
    </message>
    <message>
        <source>Group</source>
        <comment>part of a class</comment>
        <translation>المجموعة</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>الاسم الأول</translation>
    </message>
    <message>
        <source>Second teacher</source>
        <translation>المعلم الثاني</translation>
    </message>
    <message>
        <source>Block</source>
        <comment>courses that run side by side</comment>
        <translation>الكتلة</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>الحصة</translation>
    </message>
    <message>
        <source>End of the lesson</source>
        <translation>نهاية الدرس</translation>
    </message>
    <message>
        <source>Length of the lesson</source>
        <translation>مدة الدرس</translation>
    </message>
    <message>
        <source>Number of the lesson</source>
        <translation>رقم الدرس</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>الإتاحة</translation>
    </message>
    <message>
        <source>the sheet names %1 days and %2 periods, but a week has at most %3 and %4</source>
        <translation>عدد الأيام في الورقة %1 وعدد الحصص %2، والحد الأقصى للأيام %3 وللحصص %4</translation>
    </message>
    <message>
        <source>Some courses have periods in a row, such as %1</source>
        <translation>لبعض المقررات حصص متتالية، مثل %1</translation>
    </message>
    <message>
        <source>they are one long lesson</source>
        <translation>هي درس واحد طويل</translation>
    </message>
    <message>
        <source>they are separate lessons</source>
        <translation>هي دروس منفصلة</translation>
    </message>
    <message>
        <source>Some classes always have two courses at once, such as %1 and %2</source>
        <translation>لبعض الفصول مقرران في وقت واحد دائمًا، مثل %1 و%2</translation>
    </message>
    <message>
        <source>they are groups that run side by side</source>
        <translation>هي مجموعات تدرس بالتوازي</translation>
    </message>
    <message>
        <source>they are clashes</source>
        <translation>هي تعارضات</translation>
    </message>
    <message>
        <source>This is a very old kind of workbook, whose numbers are read without their formats. If a name or a time looks wrong, save it as .xlsx.</source>
        <translation>هذا مصنف من نوع قديم جدًا تُقرأ أرقامه دون تنسيقها. إذا بدا اسم أو وقت خاطئًا فاحفظه بصيغة xlsx.</translation>
    </message>
    <message>
        <source>None of the workbook&apos;s formulas has a result, so their cells are read as empty. To have them worked out, open the workbook and save it again.</source>
        <translation>ليس لأي من صيغ المصنف نتيجة، لذا تُقرأ خلاياها فارغة. لحسابها افتح المصنف واحفظه من جديد.</translation>
    </message>
    <message>
        <source>its encoding, %1, is not known here; save the workbook as .xlsx</source>
        <translation>ترميزه %1 غير معروف هنا؛ احفظ المصنف بصيغة xlsx</translation>
    </message>
    <message>
        <source>this is an older kind of Excel workbook; its name must end in .xls</source>
        <translation>هذا مصنف Excel من نوع أقدم؛ يجب أن يكون امتداده xls</translation>
    </message>
    <message>
        <source>A quotation mark that begins a cell is read as a plain character in these rows: %1.</source>
        <translation>تُقرأ علامة الاقتباس في أول الخلية حرفًا عاديًا في هذه الصفوف: %1.</translation>
    </message>
    <message>
        <source>Spreadsheet as text</source>
        <translation>جدول بيانات نصي</translation>
    </message>
    <message>
        <source>this is not an OpenDocument spreadsheet</source>
        <translation>هذا ليس جدول بيانات OpenDocument</translation>
    </message>
    <message>
        <source>OpenDocument spreadsheet</source>
        <translation>جدول بيانات OpenDocument</translation>
    </message>
    <message>
        <source>the workbook has more than %1 sheets</source>
        <translation>عدد أوراق المصنف أكثر من %1</translation>
    </message>
    <message>
        <source>the workbook&apos;s cells hold more than %1 characters</source>
        <translation>عدد الأحرف في خلايا المصنف أكثر من %1</translation>
    </message>
    <message>
        <source>the workbook is protected by a password; save a copy without one</source>
        <translation>المصنف محمي بكلمة مرور؛ احفظ نسخة بدونها</translation>
    </message>
    <message>
        <source>this is a web page or XML without a table; open it in a spreadsheet program and save it as .xlsx</source>
        <translation>هذه صفحة ويب أو ملف XML بلا جدول؛ افتح الملف في برنامج جداول بيانات واحفظه بصيغة xlsx</translation>
    </message>
    <message>
        <source>This is a web page with tables inside its cells, whose rows are read one below the other. If that is wrong, save it as .xlsx.</source>
        <translation>هذه صفحة ويب في خلاياها جداول تُقرأ صفوفها واحدًا تحت الآخر. إن كان هذا خطأ فاحفظها بصيغة xlsx.</translation>
    </message>
    <message>
        <source>this is not an Excel workbook, but another kind of document</source>
        <translation>هذا ليس مصنف Excel، بل مستند من نوع آخر</translation>
    </message>
    <message>
        <source>this is a web archive; open it in a spreadsheet program and save it as .xlsx</source>
        <translation>هذا أرشيف ويب؛ افتحه في برنامج جداول بيانات واحفظه بصيغة xlsx</translation>
    </message>
    <message>
        <source>Excel 97–2003 workbook</source>
        <translation>مصنف Excel 97–2003</translation>
    </message>
    <message>
        <source>this is a binary workbook (.xlsb); save it as .xlsx</source>
        <translation>هذا مصنف ثنائي (xlsb)؛ احفظه بصيغة xlsx</translation>
    </message>
    <message>
        <source>more than %1 levels of nesting</source>
        <translation>مستويات التداخل أكثر من %1</translation>
    </message>
    <message>
        <source>this is not a whole workbook: %1 is missing</source>
        <translation>المصنف غير مكتمل: ينقصه %1</translation>
    </message>
    <message>
        <source>No repair is possible, and nothing was changed: no timetable can keep every must.</source>
        <translation>الإصلاح غير ممكن ولم يتغير شيء: لا يمكن لأي جدول أن يحقق كل الشروط.</translation>
    </message>
    <message>
        <source>No repair was found, and nothing was changed. A timetable that keeps every must does exist: search longer, or solve the school.</source>
        <translation>لم يُعثر على إصلاح ولم يتغير شيء. لكن يوجد جدول يحقق كل الشروط: ابحث مدة أطول أو ولّد الجدول.</translation>
    </message>
    <message>
        <source>No repair was found, and nothing was changed. A search for the cause found no proof that a repair is impossible, so a longer repair may succeed.</source>
        <translation>لم يُعثر على إصلاح ولم يتغير شيء. لم يجد البحث عن السبب دليلًا على استحالة الإصلاح، فقد ينجح إذا طالت مدته.</translation>
    </message>
    <message>
        <source>The repair was stopped before it succeeded, and nothing was changed.</source>
        <translation>أُوقف الإصلاح قبل أن ينجح ولم يتغير شيء.</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>مستند PDF</translation>
    </message>
    <message>
        <source>“%1” is %2, which is more than the %3 of “%4”</source>
        <translation>قيمة «%1» هي %2، وهي أكبر من قيمة «%4» البالغة %3</translation>
    </message>
    <message>
        <source>“%1” is 0, which asks for nothing</source>
        <translation>قيمة «%1» هي 0، فلا تطلب شيئًا</translation>
    </message>
    <message>
        <source>its first period, %1, comes after its last period, %2</source>
        <translation>حصتها الأولى (%1) تأتي بعد حصتها الأخيرة (%2)</translation>
    </message>
    <message>
        <source>it compares the lessons of a set, and no set has two lessons</source>
        <translation>تقارن بين دروس المجموعة، ولا توجد مجموعة فيها درسان</translation>
    </message>
    <message>
        <source>it compares the lessons within each course, and no chosen course has two lessons</source>
        <translation>تقارن بين دروس كل مقرر، وليس لأي مقرر مختار درسان</translation>
    </message>
    <message>
        <source>no room is chosen</source>
        <translation>لم تُختر أي قاعة</translation>
    </message>
    <message>
        <source>no time is marked</source>
        <translation>لم يُحدَّد أي وقت</translation>
    </message>
    <message>
        <source>it asks for %1 a day, but counts only %2</source>
        <translation>تطلب ما لا يقل عن %1 يوميًا، ولا تحسب أكثر من %2</translation>
    </message>
    <message>
        <source>a day that is not free always has at least 1 period</source>
        <translation>في كل يوم غير فارغ حصة واحدة على الأقل دائمًا</translation>
    </message>
    <message>
        <source>a lesson is listed twice in one set, and cannot follow itself</source>
        <translation>ذُكر درس مرتين في مجموعة واحدة، ولا يمكن أن يلي نفسه</translation>
    </message>
    <message>
        <source>it asks to fill %1, but marks only %2</source>
        <translation>تطلب شغل %1، ولا تحدد أكثر من %2</translation>
    </message>
    <message>
        <source>a time that is not empty always has at least 1 lesson</source>
        <translation>في كل وقت غير فارغ درس واحد على الأقل دائمًا</translation>
    </message>
    <message>
        <source>it allows no lesson on any day</source>
        <translation>لا تسمح بأي درس في أي يوم</translation>
    </message>
    <message>
        <source>it puts the lessons on the same day, but allows only 1 on a day</source>
        <translation>تضع الدروس في يوم واحد، ولا تسمح إلا بدرس واحد في اليوم</translation>
    </message>
    <message>
        <source>it needs two different tags</source>
        <translation>يلزمها وسمان مختلفان</translation>
    </message>
    <message>
        <source>no teacher is chosen</source>
        <translation>لم يُختر أي معلم</translation>
    </message>
    <message>
        <source>no class is chosen</source>
        <translation>لم يُختر أي فصل</translation>
    </message>
    <message>
        <source>no course is chosen</source>
        <translation>لم يُختر أي مقرر</translation>
    </message>
    <message>
        <source>no lesson is chosen</source>
        <translation>لم يُختر أي درس</translation>
    </message>
    <message>
        <source>it is for lessons of 0 periods, and every lesson has at least 1</source>
        <translation>تخص دروسًا عدد حصصها 0، ولكل درس حصة واحدة على الأقل</translation>
    </message>
    <message>
        <source>it is for lesson number 0, and a course&apos;s lessons are numbered from 1</source>
        <translation>تخص الدرس رقم 0، وترقيم دروس المقرر يبدأ من 1</translation>
    </message>
    <message>
        <source>“%1” is not set</source>
        <translation>لم تُحدَّد قيمة «%1»</translation>
    </message>
    <message>
        <source>it needs at least one of %1</source>
        <translation>يلزمها واحد على الأقل من %1</translation>
    </message>
    <message>
        <source>Rule %1, “%2”, is not applied: %3.</source>
        <translation>القاعدة %1، ‏«%2»، غير مطبَّقة: %3.</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>الذاكرة لا تكفي</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>الفحص</translation>
    </message>
    <message>
        <source>%1.</source>
        <comment>a sentence</comment>
        <translation>‏%1.</translation>
    </message>
    <message>
        <source>hidden, skipped</source>
        <translation>مخفي، تم تخطيه</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>القواعد</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>الأسبوع</translation>
    </message>
    <message>
        <source>The school has changed since the repair began, and some musts are still broken.</source>
        <translation>تغيرت المدرسة منذ بدء الإصلاح، وما زالت بعض الشروط مخالَفة.</translation>
    </message>
    <message>
        <source>Matching the lessons…</source>
        <translation>جارٍ مطابقة الدروس…</translation>
    </message>
    <message>
        <source>FET does not apply this rule to those who have no lesson with the tag: %1.</source>
        <translation>لا يطبّق FET هذه القاعدة على من ليس له درس يحمل الوسم: %1.</translation>
    </message>
    <message>
        <source>Further courses stand side by side in each row, with their hours in column %1 and beyond</source>
        <translation>في كل صف مقررات أخرى متجاورة، حصصها في العمود %1 وما بعده</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) changed.</source>
        <translation>
            <numerusform>المقررات التي تغيّرت: %n.</numerusform>
            <numerusform>المقررات التي تغيّرت: %n.</numerusform>
            <numerusform>المقررات التي تغيّرت: %n.</numerusform>
            <numerusform>المقررات التي تغيّرت: %n.</numerusform>
            <numerusform>المقررات التي تغيّرت: %n.</numerusform>
            <numerusform>المقررات التي تغيّرت: %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>Teachers who are new to the school: %1</source>
        <translation>معلمون جدد في المدرسة: %1</translation>
    </message>
    <message>
        <source>Classes that are new to the school: %1</source>
        <translation>فصول جديدة في المدرسة: %1</translation>
    </message>
    <message>
        <source>Rooms that are new to the school: %1</source>
        <translation>قاعات جديدة في المدرسة: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; are taken for two teachers. If they are one, correct the spelling.</source>
        <translation>عُدّ «%1» و«%2» معلمَين اثنين. إن كانا شخصًا واحدًا فصحّح كتابة الاسم.</translation>
    </message>
    <message>
        <source>Before the import</source>
        <translation>قبل الاستيراد</translation>
    </message>
    <message numerus="yes">
        <source>The sheet&apos;s timetable moves %n lesson(s). The present one is kept as the version &quot;%1&quot;.</source>
        <translation>
            <numerusform>الدروس التي ينقلها جدول الورقة: %n. يُحفظ الجدول الحالي في النسخة «%1».</numerusform>
            <numerusform>الدروس التي ينقلها جدول الورقة: %n. يُحفظ الجدول الحالي في النسخة «%1».</numerusform>
            <numerusform>الدروس التي ينقلها جدول الورقة: %n. يُحفظ الجدول الحالي في النسخة «%1».</numerusform>
            <numerusform>الدروس التي ينقلها جدول الورقة: %n. يُحفظ الجدول الحالي في النسخة «%1».</numerusform>
            <numerusform>الدروس التي ينقلها جدول الورقة: %n. يُحفظ الجدول الحالي في النسخة «%1».</numerusform>
            <numerusform>الدروس التي ينقلها جدول الورقة: %n. يُحفظ الجدول الحالي في النسخة «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>the sheet has more than %1 lessons at one time</source>
        <translation>في الورقة أكثر من %1 درس في وقت واحد</translation>
    </message>
</context>
<context>
    <name>orario::ui::AudiencePicker</name>
    <message>
        <source>Teachers</source>
        <translation>المعلمون</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>الفصول</translation>
    </message>
    <message>
        <source>Years and groups</source>
        <translation>الصفوف الدراسية والمجموعات</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>القاعات</translation>
    </message>
</context>
<context>
    <name>orario::ui::Autosave</name>
    <message>
        <source>Recovering the work…</source>
        <translation>جارٍ استرداد العمل…</translation>
    </message>
</context>
<context>
    <name>orario::ui::BurdenList</name>
    <message>
        <source>Who bears the unmet wishes</source>
        <translation>مَن يتحمل الرغبات غير المحققة</translation>
    </message>
    <message>
        <source>Unmet wishes by group</source>
        <translation>الرغبات غير المحققة حسب الفئة</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>التدريس</translation>
    </message>
    <message>
        <source>Organisation</source>
        <translation>التنظيم</translation>
    </message>
    <message>
        <source>Personal</source>
        <translation>شخصية</translation>
    </message>
    <message>
        <source>About each teacher&apos;s week</source>
        <translation>ما يخص أسبوع كل معلم</translation>
    </message>
</context>
<context>
    <name>orario::ui::CalendarDialog</name>
    <message>
        <source>Export calendars</source>
        <translation>تصدير التقاويم</translation>
    </message>
    <message>
        <source>Whose calendars</source>
        <translation>تقاويم مَن</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;تصدير…</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>الفترة الدراسية</translation>
    </message>
    <message>
        <source>Days and times</source>
        <translation>الأيام والأوقات</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>البداية</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>النهاية</translation>
    </message>
    <message>
        <source>The file will hold the lessons of all who are ticked. If they are several, each also gets a calendar of their own, in a folder that is named after the file.</source>
        <translation>سيضم الملف دروس كل المحددين. وإن تعددوا فسيكون لكل منهم أيضًا تقويم خاص، في مجلد يحمل اسم الملف.</translation>
    </message>
</context>
<context>
    <name>orario::ui::CellEditor</name>
    <message>
        <source>Show the choices (Alt+Down)</source>
        <translation>عرض الخيارات (Alt+Down)</translation>
    </message>
</context>
<context>
    <name>orario::ui::CheckPage</name>
    <message>
        <source>Searching</source>
        <translation>جارٍ البحث</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>الأسباب</translation>
    </message>
    <message>
        <source>The timetable that you have is one.</source>
        <translation>جدولك الحالي يحققها.</translation>
    </message>
    <message>
        <source>Press Start to make one.</source>
        <translation>اضغط «ابدأ» لإعداده.</translation>
    </message>
    <message numerus="yes">
        <source>%1 %n imported rule(s) could not be checked.</source>
        <translation>
            <numerusform>‏%1 تعذر فحص %n قاعدة من القواعد المستوردة.</numerusform>
            <numerusform>‏%1 تعذر فحص قاعدة واحدة من القواعد المستوردة.</numerusform>
            <numerusform>‏%1 تعذر فحص قاعدتين من القواعد المستوردة.</numerusform>
            <numerusform>‏%1 تعذر فحص %n قواعد من القواعد المستوردة.</numerusform>
            <numerusform>‏%1 تعذر فحص %n قاعدة من القواعد المستوردة.</numerusform>
            <numerusform>‏%1 تعذر فحص %n قاعدة من القواعد المستوردة.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change at least one line of each cause. Follow its link to edit it, or press one of its buttons. The school is then checked again, and Undo takes the change back.</source>
        <translation>غيّر سطرًا واحدًا على الأقل من كل سبب. اتبع رابطه لتحريره، أو اضغط أحد أزراره. تُفحص المدرسة بعدها من جديد، و«تراجع» يلغي التغيير.</translation>
    </message>
    <message>
        <source>Looking for a timetable, or for proof that there is none…</source>
        <translation>جارٍ البحث عن جدول، أو عن برهان باستحالته…</translation>
    </message>
    <message>
        <source>The search was stopped before it found an answer.</source>
        <translation>أُوقف البحث قبل أن يصل إلى جواب.</translation>
    </message>
    <message>
        <source>This is what the search keeps failing on. It is no proof, and a longer run may still succeed; but easing the first lines is most likely to help.</source>
        <translation>هذا ما يتعثر فيه البحث باستمرار. ليس برهانًا، وقد ينجح توليد أطول؛ لكن تخفيف السطور الأولى هو الأرجح نفعًا.</translation>
    </message>
    <message>
        <source>Stop looking</source>
        <translation>أوقف البحث</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>ابحث مجددًا</translation>
    </message>
    <message>
        <source>The timetable that you have is not one. Press Repair to mend it with few moves.</source>
        <translation>جدولك الحالي لا يحققها. اضغط إصلاح لمعالجته بنقلات قليلة.</translation>
    </message>
    <message numerus="yes">
        <source>Show %n more cause(s)</source>
        <translation>
            <numerusform>اعرض بقية الأسباب (%n)</numerusform>
            <numerusform>اعرض بقية الأسباب (%n)</numerusform>
            <numerusform>اعرض بقية الأسباب (%n)</numerusform>
            <numerusform>اعرض بقية الأسباب (%n)</numerusform>
            <numerusform>اعرض بقية الأسباب (%n)</numerusform>
            <numerusform>اعرض بقية الأسباب (%n)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::ComparisonPage</name>
    <message>
        <source>Current, or a population&apos;s mean</source>
        <translation>الحالي، أو متوسط المجتمع</translation>
    </message>
    <message>
        <source>Export the curves…</source>
        <translation>تصدير المنحنيات…</translation>
    </message>
    <message>
        <source>Export the table…</source>
        <translation>تصدير النتائج…</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>إ&amp;ضافة</translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation>إ&amp;زالة</translation>
    </message>
    <message>
        <source>Methods to compare</source>
        <translation>الطرق المراد مقارنتها</translation>
    </message>
    <message>
        <source>&amp;Log scale</source>
        <translation>مقياس &amp;لوغاريتمي</translation>
    </message>
    <message>
        <source>&amp;Zoom in</source>
        <translation>ت&amp;كبير</translation>
    </message>
    <message>
        <source>Sho&amp;w all</source>
        <translation>&amp;عرض الكل</translation>
    </message>
    <message>
        <source>You can also drag a rectangle on the plot.</source>
        <translation>يمكنك أيضًا سحب مستطيل على الرسم.</translation>
    </message>
    <message>
        <source>What the plot shows</source>
        <translation>ما يعرضه الرسم</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>الطريقة</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>المحاولات</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>الصالحة</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>الأفضل</translation>
    </message>
    <message>
        <source>Broken musts: mean ± deviation</source>
        <translation>الشروط المخالَفة: المتوسط ± الانحراف</translation>
    </message>
    <message>
        <source>Wishes: mean ± deviation</source>
        <translation>الرغبات: المتوسط ± الانحراف</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>النتائج</translation>
    </message>
    <message>
        <source>%1 ± %2</source>
        <translation>%1 ± %2</translation>
    </message>
    <message numerus="yes">
        <source>%n broken</source>
        <comment>musts</comment>
        <translation>
            <numerusform>مخالفة %n شرط</numerusform>
            <numerusform>مخالفة شرط واحد</numerusform>
            <numerusform>مخالفة شرطين</numerusform>
            <numerusform>مخالفة %n شروط</numerusform>
            <numerusform>مخالفة %n شرطًا</numerusform>
            <numerusform>مخالفة %n شرط</numerusform>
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
        <translation>إعدادات Orario الافتراضية</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>كما في البحث المنشور</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>الطريقة</translation>
    </message>
    <message>
        <source>Se&amp;ttings</source>
        <translation>الإعدادات</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>parameter, help</comment>
        <translation>‏%1: ‏%2</translation>
    </message>
    <message>
        <source>Method and parameters</source>
        <translation>الطريقة والمعاملات</translation>
    </message>
</context>
<context>
    <name>orario::ui::CostPlot</name>
    <message>
        <source>%1: best</source>
        <translation>‏%1: الأفضل</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>المتوسط</translation>
    </message>
    <message>
        <source>current</source>
        <translation>الحالي</translation>
    </message>
    <message>
        <source>Broken musts</source>
        <translation>الشروط المخالَفة</translation>
    </message>
    <message>
        <source>Cost of unmet wishes</source>
        <translation>كلفة الرغبات غير المحققة</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>الحد الأدنى</translation>
    </message>
    <message>
        <source>Hide the plots until the next run</source>
        <translation>إخفاء الرسوم حتى التشغيل التالي</translation>
    </message>
</context>
<context>
    <name>orario::ui::CurveChart</name>
    <message>
        <source>%1 s</source>
        <comment>seconds</comment>
        <translation>‏%1 ث</translation>
    </message>
</context>
<context>
    <name>orario::ui::DivideDialog</name>
    <message>
        <source>Divide %1</source>
        <translation>تقسيم %1</translation>
    </message>
    <message>
        <source>half 1, half 2</source>
        <translation>الفوج 1، الفوج 2</translation>
    </message>
    <message>
        <source>boys, girls</source>
        <translation>بنين، بنات</translation>
    </message>
    <message>
        <source>French, German, Spanish</source>
        <translation>فرنسي، ألماني، إسباني</translation>
    </message>
    <message>
        <source>Each student is in exactly one part, so the parts can have lessons at the same time. Divide the class again for another way of splitting it; Orario works out who overlaps.</source>
        <translation>كل طالب في مجموعة واحدة فقط، لذا يمكن أن تدرس المجموعات في الوقت نفسه. قسّم الفصل مرة أخرى لتقسيمه بطريقة مختلفة، وسيحسب Orario التداخل بينها.</translation>
    </message>
    <message>
        <source>&amp;Parts</source>
        <translation>المجموعات</translation>
    </message>
    <message>
        <source>Name two parts or more, with commas between.</source>
        <translation>اكتب اسمي مجموعتين أو أكثر، وافصل بينها بفواصل.</translation>
    </message>
    <message>
        <source>You can then give courses to %1.</source>
        <translation>يمكنك بعدها إسناد مقررات إلى %1.</translation>
    </message>
</context>
<context>
    <name>orario::ui::Document</name>
    <message>
        <source>Checking the size of the school…</source>
        <translation>جارٍ فحص حجم المدرسة…</translation>
    </message>
    <message>
        <source>the check of the school&apos;s size was cancelled</source>
        <translation>أُلغي فحص حجم المدرسة</translation>
    </message>
    <message>
        <source>Checking the timetable…</source>
        <translation>جارٍ فحص الجدول…</translation>
    </message>
    <message>
        <source>the repair is still waiting for your answer</source>
        <translation>ما زال الإصلاح ينتظر ردك</translation>
    </message>
</context>
<context>
    <name>orario::ui::FeedbackLabel</name>
    <message>
        <source>Not changed: %1</source>
        <translation>لم يتم التغيير: %1</translation>
    </message>
</context>
<context>
    <name>orario::ui::FileCommands</name>
    <message>
        <source>%1 is also open in another window. If you change it in both, one will overwrite the other.</source>
        <translation>الملف %1 مفتوح في نافذة أخرى أيضًا. إذا عدّلته في كلتيهما فستمحو إحداهما تعديلات الأخرى.</translation>
    </message>
    <message>
        <source>Import teaching loads</source>
        <translation>استيراد الأنصبة</translation>
    </message>
    <message>
        <source>Spreadsheets (%1)</source>
        <translation>جداول البيانات (%1)</translation>
    </message>
    <message>
        <source>Orario</source>
        <translation>Orario</translation>
    </message>
    <message>
        <source>The file could not be opened.</source>
        <translation>تعذر فتح الملف.</translation>
    </message>
    <message>
        <source>Schools (%1)</source>
        <translation>ملفات المدارس (%1)</translation>
    </message>
    <message>
        <source>Open a school</source>
        <translation>فتح مدرسة</translation>
    </message>
    <message>
        <source>School</source>
        <translation>المدرسة</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>تم التصدير إلى %1.</translation>
    </message>
    <message>
        <source>Exported to %1, which cannot hold everything.</source>
        <translation>تم التصدير إلى %1، وهو لا يستوعب كل شيء.</translation>
    </message>
    <message>
        <source>The school could not be saved. It is still open, and any earlier file is unchanged.</source>
        <translation>تعذر حفظ المدرسة. ما زالت مفتوحة، ولم يتغير أي ملف سابق.</translation>
    </message>
    <message>
        <source>The file has been changed by someone else since you opened it. Overwrite their changes?

Choose No to save under another name.</source>
        <translation>عدّل شخص آخر الملف بعد أن فتحته. هل تريد الكتابة فوق تعديلاته؟

اختر «لا» للحفظ باسم آخر.</translation>
    </message>
    <message>
        <source>Save the school</source>
        <translation>حفظ المدرسة</translation>
    </message>
    <message>
        <source>The solver is still running. Save the best timetable so far?</source>
        <translation>ما زال التوليد جاريًا. هل تريد حفظ أفضل جدول حتى الآن؟</translation>
    </message>
    <message>
        <source>Save the changes to this school?</source>
        <translation>هل تريد حفظ التغييرات في هذه المدرسة؟</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>تصدير</translation>
    </message>
    <message>
        <source>The export failed. The school is still open.</source>
        <translation>فشل التصدير. ما زالت المدرسة مفتوحة.</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>جارٍ قراءة %1…</translation>
    </message>
    <message>
        <source>Adding the courses…</source>
        <translation>جارٍ إضافة المقررات…</translation>
    </message>
    <message>
        <source>Save a spreadsheet to fill in</source>
        <translation>حفظ جدول بيانات للتعبئة</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>جارٍ فتح %1…</translation>
    </message>
    <message>
        <source>Orario cannot use everything in this file.</source>
        <translation>لا يستطيع Orario استخدام كل ما في هذا الملف.</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>جارٍ حفظ %1…</translation>
    </message>
    <message>
        <source>Exporting to %1…</source>
        <translation>جارٍ التصدير إلى %1…</translation>
    </message>
</context>
<context>
    <name>orario::ui::FindingCard</name>
    <message>
        <source>These cannot all hold. Each of them is part of the cause:</source>
        <translation>لا يمكن أن يتحقق كل هذا معًا. كل سطر جزء من السبب:</translation>
    </message>
    <message>
        <source>These cannot all hold. Some of them may have no part in the cause:</source>
        <translation>لا يمكن أن يتحقق كل هذا معًا. قد لا يكون لبعضه دخل في السبب:</translation>
    </message>
    <message>
        <source>Go to %1</source>
        <comment>teachers, classes and rooms</comment>
        <translation>انتقل إلى %1</translation>
    </message>
    <message numerus="yes">
        <source>Show %n more</source>
        <translation>
            <numerusform>عرض المزيد (%n)</numerusform>
            <numerusform>عرض المزيد (%n)</numerusform>
            <numerusform>عرض المزيد (%n)</numerusform>
            <numerusform>عرض المزيد (%n)</numerusform>
            <numerusform>عرض المزيد (%n)</numerusform>
            <numerusform>عرض المزيد (%n)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::GridLegend</name>
    <message>
        <source>Legend</source>
        <translation>مفتاح الرموز</translation>
    </message>
    <message>
        <source>Breaks a must</source>
        <translation>يخالف شرطًا</translation>
    </message>
    <message>
        <source>Fixed or locked</source>
        <translation>ثابت أو مقفل</translation>
    </message>
    <message>
        <source>Room locked</source>
        <translation>القاعة مقفلة</translation>
    </message>
    <message>
        <source>Co-taught</source>
        <translation>تدريس مشترك</translation>
    </message>
    <message>
        <source>Not available</source>
        <translation>غير متاح</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>استراحة</translation>
    </message>
</context>
<context>
    <name>orario::ui::HandEditor</name>
    <message numerus="yes">
        <source>Lock %n lesson(s)</source>
        <translation>
            <numerusform>قفل %n درس</numerusform>
            <numerusform>قفل درس واحد</numerusform>
            <numerusform>قفل درسين</numerusform>
            <numerusform>قفل %n دروس</numerusform>
            <numerusform>قفل %n درسًا</numerusform>
            <numerusform>قفل %n درس</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unlock %n lesson(s)</source>
        <translation>
            <numerusform>فك قفل %n درس</numerusform>
            <numerusform>فك قفل درس واحد</numerusform>
            <numerusform>فك قفل درسين</numerusform>
            <numerusform>فك قفل %n دروس</numerusform>
            <numerusform>فك قفل %n درسًا</numerusform>
            <numerusform>فك قفل %n درس</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unplace %n lesson(s)</source>
        <translation>
            <numerusform>إخراج %n درس من الجدول</numerusform>
            <numerusform>إخراج درس واحد من الجدول</numerusform>
            <numerusform>إخراج درسين من الجدول</numerusform>
            <numerusform>إخراج %n دروس من الجدول</numerusform>
            <numerusform>إخراج %n درسًا من الجدول</numerusform>
            <numerusform>إخراج %n درس من الجدول</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop the solver to move lessons by hand.</source>
        <translation>أوقف التوليد لنقل الدروس يدويًا.</translation>
    </message>
    <message>
        <source>This lesson is locked. Press L to unlock it.</source>
        <translation>هذا الدرس مقفل. اضغط L لفك قفله.</translation>
    </message>
    <message>
        <source>This is a fixed hour. Change it on the Courses page.</source>
        <translation>هذه حصة ثابتة. غيّرها في صفحة المقررات.</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <comment>time, change in cost, reason</comment>
        <translation>‏%1، ‏%2: ‏%3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>time, reason</comment>
        <translation>‏%1: ‏%2</translation>
    </message>
    <message>
        <source>%1, forbidden: %2</source>
        <translation>‏%1، ممنوع: %2</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>نقل %1</translation>
    </message>
    <message>
        <source>Choose a time, or press Escape.</source>
        <translation>اختر وقتًا، أو اضغط Esc.</translation>
    </message>
    <message>
        <source>A drag changes the time or the room, not both. Drag it straight up or down for another room.</source>
        <translation>السحب يغيّر الوقت أو القاعة، لا كليهما. اسحب رأسيًا لاختيار قاعة أخرى.</translation>
    </message>
    <message>
        <source>%1 is taken then.</source>
        <translation>القاعة %1 مشغولة في ذلك الوقت.</translation>
    </message>
    <message>
        <source>Change the room</source>
        <translation>تغيير القاعة</translation>
    </message>
    <message numerus="yes">
        <source>It works with the %n move(s) shown, %1.</source>
        <translation>
            <numerusform>يمكن ذلك بإجراء %n نقلة كما هو معروض، %1.</numerusform>
            <numerusform>يمكن ذلك بإجراء نقلة واحدة كما هو معروض، %1.</numerusform>
            <numerusform>يمكن ذلك بإجراء نقلتين كما هو معروض، %1.</numerusform>
            <numerusform>يمكن ذلك بإجراء %n نقلات كما هو معروض، %1.</numerusform>
            <numerusform>يمكن ذلك بإجراء %n نقلة كما هو معروض، %1.</numerusform>
            <numerusform>يمكن ذلك بإجراء %n نقلة كما هو معروض، %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make these moves</source>
        <translation>نفّذ هذه النقلات</translation>
    </message>
    <message>
        <source>No way to make room was found.</source>
        <translation>لم يُعثر على طريقة لإفساح مكان.</translation>
    </message>
    <message>
        <source>Force it</source>
        <translation>افرض النقل</translation>
    </message>
    <message>
        <source>Looking for a way to make room…</source>
        <translation>جارٍ البحث عن طريقة لإفساح مكان…</translation>
    </message>
</context>
<context>
    <name>orario::ui::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>م&amp;ساعدة</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>ال&amp;دليل (بالإنجليزية)</translation>
    </message>
    <message>
        <source>Coming from &amp;FET</source>
        <translation>للقادمين من &amp;FET</translation>
    </message>
    <message>
        <source>&amp;Rule reference</source>
        <translation>مرجع ال&amp;قواعد</translation>
    </message>
    <message>
        <source>&amp;About Orario</source>
        <translation>&amp;حول Orario</translation>
    </message>
    <message>
        <source>About Orario</source>
        <translation>حول Orario</translation>
    </message>
    <message>
        <source>Orario %1 makes school timetables.

It is free software under version 3 of the GNU General Public License, and comes with no warranty.

Its Italian, Spanish and Arabic texts were translated by a language model.</source>
        <translation>برنامج Orario %1 يُعدّ الجداول المدرسية.

وهو برنامج حر بموجب الإصدار 3 من رخصة جنو العمومية، ويُقدَّم دون أي ضمان.

ترجم نصوصَه الإيطالية والإسبانية والعربية نموذجٌ لغوي.</translation>
    </message>
</context>
<context>
    <name>orario::ui::ImportDialog</name>
    <message>
        <source>&amp;Import</source>
        <translation>ا&amp;ستيراد</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>استيراد %1</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>الورقة</translation>
    </message>
    <message>
        <source>%1 (guessed)</source>
        <translation>‏%1 (تخمين)</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>أوروبا الغربية</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>أوروبا الوسطى</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>السيريلية</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>اليونانية</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>التركية</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>العبرية</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>العربية</translation>
    </message>
    <message>
        <source>&amp;Letters</source>
        <translation>الترميز</translation>
    </message>
    <message>
        <source>the open school</source>
        <translation>المدرسة المفتوحة</translation>
    </message>
    <message>
        <source>a new school</source>
        <translation>مدرسة جديدة</translation>
    </message>
    <message>
        <source>&amp;Add to</source>
        <translation>إضافة إلى</translation>
    </message>
    <message numerus="yes">
        <source>%n course(s)</source>
        <translation>
            <numerusform>%n مقرر</numerusform>
            <numerusform>مقرر واحد</numerusform>
            <numerusform>مقرران</numerusform>
            <numerusform>%n مقررات</numerusform>
            <numerusform>%n مقررًا</numerusform>
            <numerusform>%n مقرر</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n حصة</numerusform>
            <numerusform>حصة واحدة</numerusform>
            <numerusform>حصتين</numerusform>
            <numerusform>%n حصص</numerusform>
            <numerusform>%n حصة</numerusform>
            <numerusform>%n حصة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n معلم</numerusform>
            <numerusform>معلم واحد</numerusform>
            <numerusform>معلمان</numerusform>
            <numerusform>%n معلمين</numerusform>
            <numerusform>%n معلمًا</numerusform>
            <numerusform>%n معلم</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n فصل</numerusform>
            <numerusform>فصل واحد</numerusform>
            <numerusform>فصلان</numerusform>
            <numerusform>%n فصول</numerusform>
            <numerusform>%n فصلًا</numerusform>
            <numerusform>%n فصل</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose the columns that hold the subject and the hours.</source>
        <translation>اختر عمودي المادة والحصص.</translation>
    </message>
    <message numerus="yes">
        <source>%n group(s)</source>
        <translation>
            <numerusform>%n مجموعة</numerusform>
            <numerusform>مجموعة واحدة</numerusform>
            <numerusform>مجموعتان</numerusform>
            <numerusform>%n مجموعات</numerusform>
            <numerusform>%n مجموعة</numerusform>
            <numerusform>%n مجموعة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) placed</source>
        <translation>
            <numerusform>وُزّع %n درس</numerusform>
            <numerusform>وُزّع درس واحد</numerusform>
            <numerusform>وُزّع درسان</numerusform>
            <numerusform>وُزّع %n دروس</numerusform>
            <numerusform>وُزّع %n درسًا</numerusform>
            <numerusform>وُزّع %n درس</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>و%n غيرها</numerusform>
            <numerusform>و%n غيرها</numerusform>
            <numerusform>و%n غيرها</numerusform>
            <numerusform>و%n غيرها</numerusform>
            <numerusform>و%n غيرها</numerusform>
            <numerusform>و%n غيرها</numerusform>
        </translation>
    </message>
    <message>
        <source>To put right, now or afterwards:</source>
        <translation>ما يلزم تصحيحه الآن أو لاحقًا:</translation>
    </message>
    <message>
        <source>What changes in the school:</source>
        <translation>ما يتغير في المدرسة:</translation>
    </message>
    <message>
        <source>What was skipped or guessed:</source>
        <translation>ما تم تخطيه أو تخمينه:</translation>
    </message>
    <message>
        <source>&amp;Read this sheet</source>
        <translation>&amp;قراءة هذه الورقة</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>التقرير</translation>
    </message>
    <message>
        <source>&amp;Days a week</source>
        <translation>الأيام في الأسبوع</translation>
    </message>
    <message>
        <source>&amp;Periods a day</source>
        <translation>الحصص في اليوم</translation>
    </message>
    <message>
        <source>Reading the sheet…</source>
        <translation>جارٍ قراءة الورقة…</translation>
    </message>
    <message>
        <source>%1 (not read)</source>
        <comment>a sheet</comment>
        <translation>‏%1 (لم تُقرأ)</translation>
    </message>
    <message>
        <source>There are no courses to import.</source>
        <translation>لا توجد مقررات للاستيراد.</translation>
    </message>
</context>
<context>
    <name>orario::ui::Inspector</name>
    <message>
        <source>Lock the time</source>
        <translation>قفل الوقت</translation>
    </message>
    <message>
        <source>Lock the room</source>
        <translation>قفل القاعة</translation>
    </message>
    <message>
        <source>Changes the teacher of the whole course</source>
        <translation>يغيّر معلم المقرر كله</translation>
    </message>
    <message>
        <source>Other places for the lesson</source>
        <translation>مواضع أخرى للدرس</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>القاعة</translation>
    </message>
    <message>
        <source>Course&apos;s teacher</source>
        <translation>معلم المقرر</translation>
    </message>
    <message>
        <source>Change the room</source>
        <translation>تغيير القاعة</translation>
    </message>
    <message>
        <source>Change the teacher</source>
        <translation>تغيير المعلم</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) selected</source>
        <translation>
            <numerusform>تم تحديد %n درس</numerusform>
            <numerusform>تم تحديد درس واحد</numerusform>
            <numerusform>تم تحديد درسين</numerusform>
            <numerusform>تم تحديد %n دروس</numerusform>
            <numerusform>تم تحديد %n درسًا</numerusform>
            <numerusform>تم تحديد %n درس</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2</source>
        <comment>lesson, its time</comment>
        <translation>‏%1، ‏%2</translation>
    </message>
    <message>
        <source>not placed</source>
        <translation>غير موزَّع</translation>
    </message>
    <message>
        <source>No room</source>
        <translation>بلا قاعة</translation>
    </message>
    <message>
        <source>%1 (taken)</source>
        <translation>‏%1 (مشغولة)</translation>
    </message>
    <message>
        <source>%1, swap: %2</source>
        <translation>‏%1، تبديل: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>time, change in cost</comment>
        <translation>‏%1: ‏%2</translation>
    </message>
    <message>
        <source>No place is free. Drag it for a chain of moves.</source>
        <translation>لا يوجد موضع شاغر. اسحبه لإيجاد سلسلة نقلات.</translation>
    </message>
    <message>
        <source>It stays where it is.</source>
        <translation>يبقى في موضعه.</translation>
    </message>
    <message>
        <source>Best places (double-click to move)</source>
        <translation>أفضل المواضع (انقر مرتين للنقل)</translation>
    </message>
    <message>
        <source>No better place; the next best are</source>
        <translation>لا موضع أفضل؛ وتليه هذه المواضع</translation>
    </message>
    <message>
        <source>%1 (qualified, free)</source>
        <comment>a teacher</comment>
        <translation>‏%1 (مؤهل، متفرغ)</translation>
    </message>
    <message>
        <source>%1 (free)</source>
        <comment>a teacher</comment>
        <translation>‏%1 (متفرغ)</translation>
    </message>
    <message numerus="yes">
        <source>%1 (qualified, busy for %n lesson(s))</source>
        <comment>a teacher</comment>
        <translation>
            <numerusform>‏%1 (مؤهل، مشغول في %n درس)</numerusform>
            <numerusform>‏%1 (مؤهل، مشغول في درس واحد)</numerusform>
            <numerusform>‏%1 (مؤهل، مشغول في درسين)</numerusform>
            <numerusform>‏%1 (مؤهل، مشغول في %n دروس)</numerusform>
            <numerusform>‏%1 (مؤهل، مشغول في %n درسًا)</numerusform>
            <numerusform>‏%1 (مؤهل، مشغول في %n درس)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (busy for %n lesson(s))</source>
        <comment>a teacher</comment>
        <translation>
            <numerusform>‏%1 (مشغول في %n درس)</numerusform>
            <numerusform>‏%1 (مشغول في درس واحد)</numerusform>
            <numerusform>‏%1 (مشغول في درسين)</numerusform>
            <numerusform>‏%1 (مشغول في %n دروس)</numerusform>
            <numerusform>‏%1 (مشغول في %n درسًا)</numerusform>
            <numerusform>‏%1 (مشغول في %n درس)</numerusform>
        </translation>
    </message>
    <message>
        <source>Looking for other places…</source>
        <translation>جارٍ البحث عن أماكن أخرى…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ItemPicker</name>
    <message>
        <source>Search</source>
        <translation>بحث</translation>
    </message>
    <message>
        <source>Search in %1</source>
        <translation>بحث في %1</translation>
    </message>
</context>
<context>
    <name>orario::ui::LabWindow</name>
    <message>
        <source>Compare methods</source>
        <translation>مقارنة الطرق</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>جنبًا إلى جنب</translation>
    </message>
    <message>
        <source>Sweep two parameters</source>
        <translation>مسح معاملين</translation>
    </message>
</context>
<context>
    <name>orario::ui::LanguageMenu</name>
    <message>
        <source>As the system</source>
        <translation>لغة النظام</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>ال&amp;لغة</translation>
    </message>
</context>
<context>
    <name>orario::ui::LayoutForm</name>
    <message>
        <source>none</source>
        <translation>لا شيء</translation>
    </message>
    <message>
        <source>&amp;Headers in row</source>
        <translation>العناوين في الصف</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>غير مستخدمة</translation>
    </message>
    <message>
        <source>classes</source>
        <translation>فصول</translation>
    </message>
    <message>
        <source>subjects</source>
        <translation>مواد</translation>
    </message>
    <message>
        <source>teachers</source>
        <translation>معلمون</translation>
    </message>
    <message>
        <source>days</source>
        <translation>أيام</translation>
    </message>
    <message>
        <source>periods</source>
        <translation>حصص</translation>
    </message>
    <message>
        <source>&amp;Other columns are</source>
        <translation>الأعمدة الأخرى</translation>
    </message>
    <message>
        <source>More columns</source>
        <translation>مزيد من الأعمدة</translation>
    </message>
    <message>
        <source>in the headers</source>
        <translation>في العناوين</translation>
    </message>
    <message>
        <source>in the title</source>
        <translation>في العنوان الرئيسي</translation>
    </message>
</context>
<context>
    <name>orario::ui::LessonTray</name>
    <message>
        <source>Unplaced lessons</source>
        <translation>الدروس غير الموزَّعة</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n period(s)</source>
        <translation>
            <numerusform>‏%1، ‏%n حصة</numerusform>
            <numerusform>‏%1، ‏حصة واحدة</numerusform>
            <numerusform>‏%1، ‏حصتان</numerusform>
            <numerusform>‏%1، ‏%n حصص</numerusform>
            <numerusform>‏%1، ‏%n حصة</numerusform>
            <numerusform>‏%1، ‏%n حصة</numerusform>
        </translation>
    </message>
    <message>
        <source>Drag a lesson here to take it out of the timetable.</source>
        <translation>اسحب درسًا إلى هنا لإخراجه من الجدول.</translation>
    </message>
</context>
<context>
    <name>orario::ui::LessonTree</name>
    <message>
        <source>%1 (%2)</source>
        <comment>group, its size</comment>
        <translation>‏%1 ‏(%2)</translation>
    </message>
</context>
<context>
    <name>orario::ui::MainWindow</name>
    <message>
        <source>Main tool bar</source>
        <translation>شريط الأدوات الرئيسي</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;توليد</translation>
    </message>
    <message>
        <source>&amp;Timetable</source>
        <translation>ال&amp;جدول</translation>
    </message>
    <message>
        <source>The language will change when you next start Orario.</source>
        <translation>ستتغير اللغة عند تشغيل Orario في المرة القادمة.</translation>
    </message>
    <message>
        <source>No recovery copy could be kept. Save your work often.</source>
        <translation>تعذر الاحتفاظ بنسخة للاسترداد. احفظ عملك باستمرار.</translation>
    </message>
    <message>
        <source>%1 has been changed by another program or person.</source>
        <translation>عدّل برنامج أو شخص آخر الملف %1.</translation>
    </message>
    <message>
        <source>Open the changed file</source>
        <translation>فتح الملف المعدَّل</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;ملف</translation>
    </message>
    <message>
        <source>&amp;New school</source>
        <translation>مدرسة &amp;جديدة</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;فتح…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>الملفات الأ&amp;خيرة</translation>
    </message>
    <message>
        <source>&amp;Import a spreadsheet…</source>
        <translation>ا&amp;ستيراد جدول بيانات…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;حفظ</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>حفظ &amp;باسم…</translation>
    </message>
    <message>
        <source>&amp;Close the school</source>
        <translation>إ&amp;غلاق المدرسة</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>إ&amp;نهاء</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>فتح</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>ت&amp;حرير</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;تراجع</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>إ&amp;عادة</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>تراجع عن %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>إعادة %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>‏%1 من %2</translation>
    </message>
    <message>
        <source>%1, paused at %2</source>
        <translation>‏%1، متوقف مؤقتًا عند %2</translation>
    </message>
    <message>
        <source>%1, running: %2</source>
        <translation>‏%1، قيد التشغيل: %2</translation>
    </message>
    <message>
        <source>New school</source>
        <translation>مدرسة جديدة</translation>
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
        <translation>لم يتم التغيير: %1</translation>
    </message>
    <message>
        <source>The timetable could not be checked.</source>
        <translation>تعذر فحص الجدول.</translation>
    </message>
    <message>
        <source>Show the timetable</source>
        <translation>اعرض الجدول</translation>
    </message>
    <message>
        <source>Save a spreadsheet to &amp;fill in…</source>
        <translation>حفظ جدول بيانات &amp;للتعبئة…</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>جارٍ الإيقاف…</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>جارٍ البدء…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ManualWindow</name>
    <message>
        <source>Orario manual</source>
        <translation>دليل Orario</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>رجوع</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>ابحث في هذه الصفحة</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>المحتويات</translation>
    </message>
</context>
<context>
    <name>orario::ui::NoticeBar</name>
    <message>
        <source>Details of the report</source>
        <translation>تفاصيل التقرير</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>إخفاء</translation>
    </message>
</context>
<context>
    <name>orario::ui::PreferencePanel</name>
    <message>
        <source>Preferred times</source>
        <translation>الأوقات المفضلة</translation>
    </message>
    <message>
        <source>Cannot</source>
        <translation>غير ممكن</translation>
    </message>
    <message>
        <source>Rather not</source>
        <translation>غير مفضل</translation>
    </message>
    <message>
        <source>Preferred</source>
        <translation>مفضل</translation>
    </message>
    <message>
        <source>Paint preferences</source>
        <translation>تلوين التفضيلات</translation>
    </message>
    <message>
        <source>Select a row to paint its week</source>
        <translation>حدد صفًا لتلوين أسبوعه</translation>
    </message>
    <message>
        <source>The week of %1</source>
        <translation>أسبوع %1</translation>
    </message>
    <message numerus="yes">
        <source>The weeks of %1 and %n more</source>
        <translation>
            <numerusform>أسابيع %1 و%n غيره</numerusform>
            <numerusform>أسابيع %1 و%n غيره</numerusform>
            <numerusform>أسابيع %1 و%n غيره</numerusform>
            <numerusform>أسابيع %1 و%n غيره</numerusform>
            <numerusform>أسابيع %1 و%n غيره</numerusform>
            <numerusform>أسابيع %1 و%n غيره</numerusform>
        </translation>
    </message>
    <message>
        <source>Click or drag to paint, and again to clear. A day or period&apos;s name paints all of it.

By keyboard: Ctrl+Tab to come here, arrows, Shift to extend, then 1, 2, 3 or Delete.</source>
        <translation>انقر أو اسحب للتلوين، وكرر ذلك للمسح. النقر على اسم يوم أو حصة يلوّنه كله.

بلوحة المفاتيح: Ctrl+Tab للوصول إلى هنا، والأسهم، وShift للتوسيع، ثم 1 أو 2 أو 3 أو Delete.</translation>
    </message>
</context>
<context>
    <name>orario::ui::PrintDialog</name>
    <message>
        <source>Print</source>
        <translation>طباعة</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>معاينة</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;طباعة…</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>&amp;حفظ بصيغة PDF…</translation>
    </message>
    <message>
        <source>The current timetable</source>
        <translation>الجدول الحالي</translation>
    </message>
    <message>
        <source>&amp;What</source>
        <translation>المحتوى</translation>
    </message>
    <message>
        <source>A page for each</source>
        <translation>صفحة لكل واحد</translation>
    </message>
    <message>
        <source>Wall chart</source>
        <translation>الجدول العام</translation>
    </message>
    <message>
        <source>List of changes</source>
        <translation>قائمة التغييرات</translation>
    </message>
    <message>
        <source>P&amp;aper</source>
        <translation>الورق</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>paper size</comment>
        <translation>Letter</translation>
    </message>
    <message>
        <source>&amp;Ink</source>
        <translation>الحبر</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>الألوان</translation>
    </message>
    <message>
        <source>Grey, to save ink</source>
        <translation>رمادي، لتوفير الحبر</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <comment>a version</comment>
        <translation>من</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <comment>a version</comment>
        <translation>إلى</translation>
    </message>
    <message>
        <source>&amp;Zoom</source>
        <translation>التكبير</translation>
    </message>
    <message>
        <source>Whose timetables</source>
        <translation>جداول مَن</translation>
    </message>
    <message>
        <source>There is no other version to compare. Keep one first, under Versions beside the timetable.</source>
        <translation>لا توجد نسخة أخرى للمقارنة. احفظ واحدة أولًا من تبويب النسخ بجانب الجدول.</translation>
    </message>
    <message>
        <source>Tick the teachers, classes or rooms to print.</source>
        <translation>حدد المعلمين أو الفصول أو القاعات المراد طباعتها.</translation>
    </message>
    <message numerus="yes">
        <source>%n page(s).</source>
        <translation>
            <numerusform>%n صفحة.</numerusform>
            <numerusform>صفحة واحدة.</numerusform>
            <numerusform>صفحتان.</numerusform>
            <numerusform>%n صفحات.</numerusform>
            <numerusform>%n صفحة.</numerusform>
            <numerusform>%n صفحة.</numerusform>
        </translation>
    </message>
    <message>
        <source>The pages could not be printed.</source>
        <translation>تعذرت طباعة الصفحات.</translation>
    </message>
    <message>
        <source>Check the printer, and the numbers of the pages.</source>
        <translation>تحقق من الطابعة ومن أرقام الصفحات.</translation>
    </message>
    <message>
        <source>Laying out the pages…</source>
        <translation>جارٍ تنسيق الصفحات…</translation>
    </message>
    <message>
        <source>Looking for printers…</source>
        <translation>جارٍ البحث عن الطابعات…</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>جارٍ الطباعة…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ProblemList</name>
    <message>
        <source>Clashes</source>
        <translation>التعارضات</translation>
    </message>
    <message>
        <source>Lessons without the place, room or teacher that they need</source>
        <translation>دروس ينقصها الموضع أو القاعة أو المعلم</translation>
    </message>
    <message>
        <source>Nobody in particular</source>
        <translation>لا أحد بعينه</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>المشكلات</translation>
    </message>
    <message>
        <source>The worst first</source>
        <translation>الأسوأ أولًا</translation>
    </message>
    <message>
        <source>By rule</source>
        <translation>حسب القاعدة</translation>
    </message>
    <message>
        <source>By person</source>
        <translation>حسب الشخص</translation>
    </message>
    <message>
        <source>Grouping of the problems</source>
        <translation>تجميع المشكلات</translation>
    </message>
    <message>
        <source>%1 (cost %2)</source>
        <translation>‏%1 (الكلفة %2)</translation>
    </message>
    <message numerus="yes">
        <source>The %n worst of %1 are listed.</source>
        <translation>
            <numerusform>المعروض أسوأ %n من أصل %1.</numerusform>
            <numerusform>المعروض أسوأ %n من أصل %1.</numerusform>
            <numerusform>المعروض أسوأ %n من أصل %1.</numerusform>
            <numerusform>المعروض أسوأ %n من أصل %1.</numerusform>
            <numerusform>المعروض أسوأ %n من أصل %1.</numerusform>
            <numerusform>المعروض أسوأ %n من أصل %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are no lessons yet. Enter them on the Courses page.</source>
        <translation>لا توجد دروس بعد. أدخلها في صفحة المقررات.</translation>
    </message>
    <message>
        <source>Placing the lessons…</source>
        <translation>جارٍ توزيع الدروس…</translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) to place. Press Start to make a timetable.</source>
        <translation>
            <numerusform>%n درس بانتظار التوزيع. اضغط «ابدأ» لإعداد جدول.</numerusform>
            <numerusform>درس واحد بانتظار التوزيع. اضغط «ابدأ» لإعداد جدول.</numerusform>
            <numerusform>درسان بانتظار التوزيع. اضغط «ابدأ» لإعداد جدول.</numerusform>
            <numerusform>%n دروس بانتظار التوزيع. اضغط «ابدأ» لإعداد جدول.</numerusform>
            <numerusform>%n درسًا بانتظار التوزيع. اضغط «ابدأ» لإعداد جدول.</numerusform>
            <numerusform>%n درس بانتظار التوزيع. اضغط «ابدأ» لإعداد جدول.</numerusform>
        </translation>
    </message>
    <message>
        <source>None: every must and every wish is met.</source>
        <translation>لا شيء: تحققت كل الشروط والرغبات.</translation>
    </message>
    <message numerus="yes">
        <source>None found, but %n imported rule(s) could not be checked.</source>
        <translation>
            <numerusform>لم يُعثر على شيء، لكن تعذر فحص %n قاعدة من القواعد المستوردة.</numerusform>
            <numerusform>لم يُعثر على شيء، لكن تعذر فحص قاعدة واحدة من القواعد المستوردة.</numerusform>
            <numerusform>لم يُعثر على شيء، لكن تعذر فحص قاعدتين من القواعد المستوردة.</numerusform>
            <numerusform>لم يُعثر على شيء، لكن تعذر فحص %n قواعد من القواعد المستوردة.</numerusform>
            <numerusform>لم يُعثر على شيء، لكن تعذر فحص %n قاعدة من القواعد المستوردة.</numerusform>
            <numerusform>لم يُعثر على شيء، لكن تعذر فحص %n قاعدة من القواعد المستوردة.</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair (F8) looks for the fewest moves that mend the musts.</source>
        <translation>يبحث الإصلاح (F8) عن أقل عدد من النقلات يعالج الشروط.</translation>
    </message>
    <message>
        <source>Checking the timetable…</source>
        <translation>جارٍ فحص الجدول…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ProposalBar</name>
    <message>
        <source>Drag a lesson, or press Space on it, to see where it can go. Double-click a name for that week alone.</source>
        <translation>اسحب درسًا، أو اضغط عليه المسافة، لترى أين يمكن نقله. انقر مرتين على اسم لعرض أسبوعه وحده.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>إغلاق</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>إلغاء</translation>
    </message>
    <message>
        <source>The grid shows the best timetable so far. Stop the run to move lessons by hand.</source>
        <translation>تعرض الشبكة أفضل جدول حتى الآن. أوقف التشغيل لنقل الدروس يدويًا.</translation>
    </message>
</context>
<context>
    <name>orario::ui::QuestionList</name>
    <message>
        <source>Is this how you mean it?</source>
        <translation>هل هذا ما تقصده؟</translation>
    </message>
</context>
<context>
    <name>orario::ui::RecoveryBar</name>
    <message>
        <source>a new school</source>
        <translation>مدرسة جديدة</translation>
    </message>
    <message>
        <source>Orario ended unexpectedly with unsaved work on %1 (%2).</source>
        <translation>أُغلق Orario فجأة وفيه عمل غير محفوظ على %1 (‏%2).</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>استرداده</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>حذفه</translation>
    </message>
    <message>
        <source>The work could not be recovered. The file that you last saved is not affected.</source>
        <translation>تعذر استرداد العمل. لم يتأثر آخر ملف حفظته.</translation>
    </message>
</context>
<context>
    <name>orario::ui::RepairReview</name>
    <message>
        <source>Search longer</source>
        <translation>البحث مدة أطول</translation>
    </message>
    <message>
        <source>Checking the repair…</source>
        <translation>جارٍ فحص الإصلاح…</translation>
    </message>
    <message numerus="yes">
        <source>The repair is ready. It moves %n lesson(s), and waits for you to accept it.</source>
        <translation>
            <numerusform>الإصلاح جاهز. يتطلب نقل %n درس، وينتظر موافقتك.</numerusform>
            <numerusform>الإصلاح جاهز. يتطلب نقل درس واحد، وينتظر موافقتك.</numerusform>
            <numerusform>الإصلاح جاهز. يتطلب نقل درسين، وينتظر موافقتك.</numerusform>
            <numerusform>الإصلاح جاهز. يتطلب نقل %n دروس، وينتظر موافقتك.</numerusform>
            <numerusform>الإصلاح جاهز. يتطلب نقل %n درسًا، وينتظر موافقتك.</numerusform>
            <numerusform>الإصلاح جاهز. يتطلب نقل %n درس، وينتظر موافقتك.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show the remedies</source>
        <translation>اعرض الحلول</translation>
    </message>
    <message>
        <source>Look for the cause</source>
        <translation>ابحث عن السبب</translation>
    </message>
    <message>
        <source>Orario</source>
        <translation>Orario</translation>
    </message>
    <message numerus="yes">
        <source>A repair that moves %n lesson(s) is waiting for your answer on the Timetable page. What should become of it?</source>
        <translation>
            <numerusform>في صفحة الجدول إصلاح يتطلب نقل %n درس وينتظر ردك. ماذا تريد أن تفعل به؟</numerusform>
            <numerusform>في صفحة الجدول إصلاح يتطلب نقل درس واحد وينتظر ردك. ماذا تريد أن تفعل به؟</numerusform>
            <numerusform>في صفحة الجدول إصلاح يتطلب نقل درسين وينتظر ردك. ماذا تريد أن تفعل به؟</numerusform>
            <numerusform>في صفحة الجدول إصلاح يتطلب نقل %n دروس وينتظر ردك. ماذا تريد أن تفعل به؟</numerusform>
            <numerusform>في صفحة الجدول إصلاح يتطلب نقل %n درسًا وينتظر ردك. ماذا تريد أن تفعل به؟</numerusform>
            <numerusform>في صفحة الجدول إصلاح يتطلب نقل %n درس وينتظر ردك. ماذا تريد أن تفعل به؟</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Accept the repair</source>
        <translation>&amp;قبول الإصلاح</translation>
    </message>
    <message>
        <source>&amp;Discard the repair</source>
        <translation>&amp;تجاهل الإصلاح</translation>
    </message>
</context>
<context>
    <name>orario::ui::RuleEditor</name>
    <message>
        <source>Select a rule to change it, or add one.</source>
        <translation>حدد قاعدة لتعديلها، أو أضف واحدة.</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>شرط</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>رغبة</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>درجة الإلزام</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>الوزن</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>الفئة</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>التدريس</translation>
    </message>
    <message>
        <source>Organisation</source>
        <translation>التنظيم</translation>
    </message>
    <message>
        <source>Personal</source>
        <translation>شخصية</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>تعليق</translation>
    </message>
    <message>
        <source>Change a rule</source>
        <translation>تعديل قاعدة</translation>
    </message>
    <message>
        <source>The last change to the rule was not made: %1.</source>
        <translation>لم يُنفَّذ آخر تغيير في القاعدة: %1.</translation>
    </message>
    <message>
        <source>The new rule was not added: %1.</source>
        <translation>لم تُضف القاعدة الجديدة: %1.</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>إضافة قاعدة</translation>
    </message>
    <message>
        <source>This rule is not applied: %1.</source>
        <translation>هذه القاعدة غير مطبَّقة: %1.</translation>
    </message>
    <message>
        <source>The rule stays as it was for now: %1.</source>
        <translation>تبقى القاعدة كما كانت مؤقتًا: %1.</translation>
    </message>
    <message>
        <source>The rule is added once it is complete. So far, %1.</source>
        <translation>تُضاف القاعدة عند اكتمالها. حتى الآن: %1.</translation>
    </message>
</context>
<context>
    <name>orario::ui::RuleListModel</name>
    <message>
        <source>Wish, weight %1</source>
        <translation>رغبة، وزنها %1</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>شرط</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>القاعدة</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>درجة الإلزام</translation>
    </message>
    <message>
        <source>Switch a rule on</source>
        <translation>تفعيل قاعدة</translation>
    </message>
    <message>
        <source>Switch a rule off</source>
        <translation>تعطيل قاعدة</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>rule, what is wrong with it</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Not applied</source>
        <translation>غير مطبَّقة</translation>
    </message>
</context>
<context>
    <name>orario::ui::RulesPage</name>
    <message>
        <source>Equal say for each teacher</source>
        <translation>وزن متساوٍ لكل معلم</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>القواعد</translation>
    </message>
    <message>
        <source>Of any kind</source>
        <translation>من أي نوع</translation>
    </message>
    <message>
        <source>&amp;Add a rule</source>
        <translation>إ&amp;ضافة قاعدة</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>تكرار</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>حذف</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>بحث</translation>
    </message>
    <message>
        <source>Whose rules</source>
        <translation>قواعد مَن</translation>
    </message>
    <message>
        <source>Kind of rule</source>
        <translation>نوع القاعدة</translation>
    </message>
    <message>
        <source>Wishes count:</source>
        <translation>وزن الرغبات:</translation>
    </message>
    <message>
        <source>teaching ×</source>
        <translation>التدريس ×</translation>
    </message>
    <message>
        <source>organisation ×</source>
        <translation>التنظيم ×</translation>
    </message>
    <message>
        <source>personal ×</source>
        <translation>الشخصية ×</translation>
    </message>
    <message>
        <source>Change a factor</source>
        <translation>تغيير معامل</translation>
    </message>
    <message>
        <source>Each teacher&apos;s personal wishes add up to the same total, so that asking for more does not earn more.</source>
        <translation>مجموع الرغبات الشخصية واحد لكل معلم، فلا ينال أكثر مَن يطلب أكثر.</translation>
    </message>
    <message>
        <source>For anyone</source>
        <translation>للجميع</translation>
    </message>
    <message numerus="yes">
        <source>%n more rule(s) hidden by the filters.</source>
        <translation>
            <numerusform>تخفي عوامل التصفية %n قاعدة.</numerusform>
            <numerusform>تخفي عوامل التصفية قاعدة واحدة.</numerusform>
            <numerusform>تخفي عوامل التصفية قاعدتين.</numerusform>
            <numerusform>تخفي عوامل التصفية %n قواعد.</numerusform>
            <numerusform>تخفي عوامل التصفية %n قاعدة.</numerusform>
            <numerusform>تخفي عوامل التصفية %n قاعدة.</numerusform>
        </translation>
    </message>
    <message>
        <source>A must always holds in a finished timetable. A wish is met where it can be; the greater its weight, the sooner.</source>
        <translation>الشرط يتحقق دائمًا في الجدول المكتمل. أما الرغبة فتتحقق متى أمكن، وتتقدم كلما زاد وزنها.</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>إضافة قاعدة</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n rule(s)</source>
        <translation>
            <numerusform>حذف %n قاعدة</numerusform>
            <numerusform>حذف قاعدة واحدة</numerusform>
            <numerusform>حذف قاعدتين</numerusform>
            <numerusform>حذف %n قواعد</numerusform>
            <numerusform>حذف %n قاعدة</numerusform>
            <numerusform>حذف %n قاعدة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Deleted: %n rule(s). Undo (Ctrl+Z) takes that back.</source>
        <translation>
            <numerusform>حُذفت %n قاعدة. للتراجع اضغط Ctrl+Z.</numerusform>
            <numerusform>حُذفت قاعدة واحدة. للتراجع اضغط Ctrl+Z.</numerusform>
            <numerusform>حُذفت قاعدتان. للتراجع اضغط Ctrl+Z.</numerusform>
            <numerusform>حُذفت %n قواعد. للتراجع اضغط Ctrl+Z.</numerusform>
            <numerusform>حُذفت %n قاعدة. للتراجع اضغط Ctrl+Z.</numerusform>
            <numerusform>حُذفت %n قاعدة. للتراجع اضغط Ctrl+Z.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not applied</source>
        <translation>غير مطبَّقة</translation>
    </message>
</context>
<context>
    <name>orario::ui::SheetModel</name>
    <message>
        <source>a new row begins with its %1</source>
        <translation>يبدأ الصف الجديد من عمود %1</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>تحرير %1</translation>
    </message>
    <message>
        <source>row %1, %2</source>
        <translation>الصف %1، ‏%2</translation>
    </message>
</context>
<context>
    <name>orario::ui::SheetPanel</name>
    <message>
        <source>Search</source>
        <translation>بحث</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>لأعلى</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>لأسفل</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>تكرار</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>حذف</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <comment>action, its keys</comment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Nothing matches the search.</source>
        <translation>لا شيء يطابق البحث.</translation>
    </message>
    <message>
        <source>Delete %1?</source>
        <translation>هل تريد حذف %1؟</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>حذف %1</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>تكرار %1</translation>
    </message>
    <message>
        <source>Reorder %1</source>
        <translation>إعادة ترتيب %1</translation>
    </message>
    <message>
        <source>Go to the next cell that needs attention (F4)</source>
        <translation>الانتقال إلى الخلية التالية التي تحتاج إلى مراجعة (F4)</translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s) to check</source>
        <translation>
            <numerusform>%n خلية للمراجعة</numerusform>
            <numerusform>خلية واحدة للمراجعة</numerusform>
            <numerusform>خليتان للمراجعة</numerusform>
            <numerusform>%n خلايا للمراجعة</numerusform>
            <numerusform>%n خلية للمراجعة</numerusform>
            <numerusform>%n خلية للمراجعة</numerusform>
        </translation>
    </message>
    <message>
        <source>Ctrl+Tab leaves the sheet.</source>
        <translation>للخروج من الورقة اضغط Ctrl+Tab.</translation>
    </message>
    <message>
        <source>Deleted: %1. Undo (Ctrl+Z) takes that back.</source>
        <translation>حُذف: %1. للتراجع اضغط Ctrl+Z.</translation>
    </message>
</context>
<context>
    <name>orario::ui::SheetView</name>
    <message>
        <source>the pasted cells reach past the last column</source>
        <translation>الخلايا الملصقة تتجاوز العمود الأخير</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;قص</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;نسخ</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;لصق</translation>
    </message>
</context>
<context>
    <name>orario::ui::SidePanel</name>
    <message>
        <source>Changes</source>
        <translation>التغييرات</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>المشكلات</translation>
    </message>
    <message>
        <source>Fairness</source>
        <translation>الإنصاف</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>النسخ</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>اللوحات</translation>
    </message>
</context>
<context>
    <name>orario::ui::SolveController</name>
    <message>
        <source>Solve (%1)</source>
        <translation>توليد (%1)</translation>
    </message>
    <message>
        <source>The solver could not go on: %1</source>
        <translation>تعذرت متابعة التوليد: %1</translation>
    </message>
</context>
<context>
    <name>orario::ui::SolveControls</name>
    <message>
        <source>&amp;Start</source>
        <translation>ا&amp;بدأ</translation>
    </message>
    <message>
        <source>Start &amp;afresh</source>
        <translation>ابدأ من &amp;جديد</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>إيقاف &amp;مؤقت</translation>
    </message>
    <message>
        <source>Stop and &amp;keep the best</source>
        <translation>أو&amp;قف واحتفظ بالأفضل</translation>
    </message>
    <message>
        <source>&amp;Improve the selection</source>
        <translation>&amp;تحسين المحدد</translation>
    </message>
    <message>
        <source>R&amp;epair</source>
        <translation>إ&amp;صلاح</translation>
    </message>
    <message>
        <source>Mend the broken musts by moving as few lessons as possible (F8)</source>
        <translation>عالج الشروط المخالَفة بنقل أقل عدد ممكن من الدروس (F8)</translation>
    </message>
    <message>
        <source>Make a timetable, or go on improving the one that is shown (F5)</source>
        <translation>أعدّ جدولًا، أو واصل تحسين الجدول المعروض (F5)</translation>
    </message>
    <message>
        <source>Make a new timetable, keeping only locked lessons and fixed hours (Shift+F5)</source>
        <translation>أعدّ جدولًا جديدًا، مع إبقاء الدروس المقفلة والحصص الثابتة فقط (Shift+F5)</translation>
    </message>
    <message numerus="yes">
        <source>%n second(s)</source>
        <translation>
            <numerusform>%n ثانية</numerusform>
            <numerusform>ثانية واحدة</numerusform>
            <numerusform>ثانيتان</numerusform>
            <numerusform>%n ثوانٍ</numerusform>
            <numerusform>%n ثانية</numerusform>
            <numerusform>%n ثانية</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n دقيقة</numerusform>
            <numerusform>دقيقة واحدة</numerusform>
            <numerusform>دقيقتان</numerusform>
            <numerusform>%n دقائق</numerusform>
            <numerusform>%n دقيقة</numerusform>
            <numerusform>%n دقيقة</numerusform>
        </translation>
    </message>
    <message>
        <source>Until stopped</source>
        <translation>حتى الإيقاف</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>الطريقة</translation>
    </message>
    <message>
        <source>Time &amp;limit</source>
        <translation>المدة</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>ا&amp;ستئناف</translation>
    </message>
    <message>
        <source>Ad&amp;vanced</source>
        <translation>&amp;خيارات متقدمة</translation>
    </message>
    <message>
        <source>&amp;Method and parameters…</source>
        <translation>ال&amp;طريقة والمعاملات…</translation>
    </message>
    <message>
        <source>&amp;Compare methods…</source>
        <translation>&amp;مقارنة الطرق…</translation>
    </message>
    <message>
        <source>%1, adjusted</source>
        <comment>a method with other parameters</comment>
        <translation>‏%1، معدَّل</translation>
    </message>
</context>
<context>
    <name>orario::ui::StartPage</name>
    <message>
        <source>Your school</source>
        <translation>مدرستك</translation>
    </message>
    <message>
        <source>New school</source>
        <translation>مدرسة جديدة</translation>
    </message>
    <message>
        <source>Type in the week, the classes and their courses.</source>
        <translation>أدخل الأسبوع والفصول ومقرراتها.</translation>
    </message>
    <message>
        <source>Import a spreadsheet…</source>
        <translation>استيراد جدول بيانات…</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>فتح ملف…</translation>
    </message>
    <message>
        <source>An Orario school, or a file from FET. You can also drop it on this window.</source>
        <translation>ملف مدرسة من Orario أو ملف من FET. يمكنك أيضًا إفلاته على هذه النافذة.</translation>
    </message>
    <message>
        <source>Try an invented school</source>
        <translation>جرّب مدرسة افتراضية</translation>
    </message>
    <message>
        <source>Italian high school</source>
        <translation>ثانوية إيطالية</translation>
    </message>
    <message>
        <source>20 teachers and 10 classes, with days off, standby and personal wishes.</source>
        <translation>20 معلمًا و10 فصول، مع أيام تفرغ وحصص احتياط ورغبات شخصية.</translation>
    </message>
    <message>
        <source>Secondary school</source>
        <translation>مدرسة ثانوية</translation>
    </message>
    <message>
        <source>Rooms in two buildings, divided classes and double lessons.</source>
        <translation>قاعات في مبنيين، وفصول مقسّمة، وحصص مزدوجة.</translation>
    </message>
    <message>
        <source>College</source>
        <translation>كلية</translation>
    </message>
    <message>
        <source>The solver also picks a qualified teacher and a room for each course.</source>
        <translation>يختار البرنامج أيضًا معلمًا مؤهلًا وقاعة لكل مقرر.</translation>
    </message>
    <message>
        <source>Orario</source>
        <translation>Orario</translation>
    </message>
    <message>
        <source>Enter or open a school, press Start, and watch its timetable take shape.</source>
        <translation>أدخل مدرسة أو افتحها، واضغط «ابدأ»، وشاهد جدولها يتشكل.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>الملفات الأخيرة</translation>
    </message>
    <message>
        <source>Start from the teaching loads or the timetable that you have in a spreadsheet.</source>
        <translation>ابدأ من الأنصبة أو الجدول الذي لديك في جدول بيانات.</translation>
    </message>
</context>
<context>
    <name>orario::ui::StudyPage</name>
    <message>
        <source>&amp;Start</source>
        <translation>ا&amp;بدأ</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>إي&amp;قاف</translation>
    </message>
    <message>
        <source>Seconds for each &amp;run</source>
        <translation>الثواني لكل محاولة</translation>
    </message>
    <message>
        <source>Runs of &amp;each</source>
        <translation>المحاولات لكل طريقة</translation>
    </message>
    <message numerus="yes">
        <source>%n run(s), which take about %1 s.</source>
        <translation>
            <numerusform>عدد المحاولات %n، وتستغرق نحو %1 ث.</numerusform>
            <numerusform>عدد المحاولات %n، وتستغرق نحو %1 ث.</numerusform>
            <numerusform>عدد المحاولات %n، وتستغرق نحو %1 ث.</numerusform>
            <numerusform>عدد المحاولات %n، وتستغرق نحو %1 ث.</numerusform>
            <numerusform>عدد المحاولات %n، وتستغرق نحو %1 ث.</numerusform>
            <numerusform>عدد المحاولات %n، وتستغرق نحو %1 ث.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n run(s) done.</source>
        <translation>
            <numerusform>المحاولات المنجزة %1 من %n.</numerusform>
            <numerusform>المحاولات المنجزة %1 من %n.</numerusform>
            <numerusform>المحاولات المنجزة %1 من %n.</numerusform>
            <numerusform>المحاولات المنجزة %1 من %n.</numerusform>
            <numerusform>المحاولات المنجزة %1 من %n.</numerusform>
            <numerusform>المحاولات المنجزة %1 من %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export</source>
        <translation>تصدير</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>تم التصدير إلى %1.</translation>
    </message>
    <message>
        <source>Save the picture…</source>
        <translation>حفظ الصورة…</translation>
    </message>
</context>
<context>
    <name>orario::ui::SweepPage</name>
    <message>
        <source>Parameter</source>
        <translation>المعامل</translation>
    </message>
    <message>
        <source>From</source>
        <translation>من</translation>
    </message>
    <message>
        <source>To</source>
        <translation>إلى</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>عدد القيم</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>رأسيًا</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>أفقيًا</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>خريطة حرارية</translation>
    </message>
    <message>
        <source>Each cell is the mean cost of unmet wishes. Blue is the best, and orange the worst.</source>
        <translation>كل خلية هي متوسط كلفة الرغبات غير المحققة. الأزرق هو الأفضل، والبرتقالي هو الأسوأ.</translation>
    </message>
    <message>
        <source>Export the table…</source>
        <translation>تصدير النتائج…</translation>
    </message>
    <message>
        <source>%1
broken musts: %2</source>
        <translation>‏%1
الشروط المخالَفة: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>direction, field</comment>
        <translation>‏%1: ‏%2</translation>
    </message>
</context>
<context>
    <name>orario::ui::TermFields</name>
    <message>
        <source>First day</source>
        <translation>أول يوم</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>آخر يوم</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>الإجازة</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>الإجازات</translation>
    </message>
    <message>
        <source>&amp;Add a holiday</source>
        <translation>إ&amp;ضافة إجازة</translation>
    </message>
    <message>
        <source>&amp;Remove it</source>
        <translation>إ&amp;زالة</translation>
    </message>
    <message>
        <source>&amp;First day of term</source>
        <translation>أول يوم دراسي</translation>
    </message>
    <message>
        <source>&amp;Last day of term</source>
        <translation>آخر يوم دراسي</translation>
    </message>
    <message>
        <source>Time &amp;zone</source>
        <translation>المنطقة الزمنية</translation>
    </message>
</context>
<context>
    <name>orario::ui::TimetableGrid</name>
    <message>
        <source>Timetable</source>
        <translation>الجدول</translation>
    </message>
    <message>
        <source>%1, %2 %3</source>
        <comment>whose, day, period</comment>
        <translation>‏%1، ‏%2 %3</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>استراحة</translation>
    </message>
    <message>
        <source>Not available</source>
        <translation>غير متاح</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>شاغر</translation>
    </message>
    <message>
        <source> · </source>
        <comment>between the parts of a status line</comment>
        <translation> · ‏</translation>
    </message>
    <message>
        <source>There is nothing to show here. Choose other rows above, or clear the search.</source>
        <translation>لا شيء لعرضه هنا. اختر صفوفًا أخرى في الأعلى، أو امسح البحث.</translation>
    </message>
</context>
<context>
    <name>orario::ui::TimetablePage</name>
    <message>
        <source>Unplaced</source>
        <translation>غير موزَّع</translation>
    </message>
    <message numerus="yes">
        <source>The run also found %n quite different timetable(s). See the Versions tab.</source>
        <translation>
            <numerusform>وُجد أيضًا %n من الجداول المختلفة كثيرًا. راجع تبويب النسخ.</numerusform>
            <numerusform>وُجد أيضًا جدول مختلف كثيرًا. راجع تبويب النسخ.</numerusform>
            <numerusform>وُجد أيضًا جدولان مختلفان كثيرًا. راجع تبويب النسخ.</numerusform>
            <numerusform>وُجدت أيضًا %n جداول مختلفة كثيرًا. راجع تبويب النسخ.</numerusform>
            <numerusform>وُجد أيضًا %n من الجداول المختلفة كثيرًا. راجع تبويب النسخ.</numerusform>
            <numerusform>وُجد أيضًا %n من الجداول المختلفة كثيرًا. راجع تبويب النسخ.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in %2 (locked)</source>
        <comment>lesson, room</comment>
        <translation>‏%1 في %2 (مقفلة)</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <comment>lesson, room</comment>
        <translation>‏%1 في %2</translation>
    </message>
    <message>
        <source>%1, a fixed hour</source>
        <translation>‏%1، حصة ثابتة</translation>
    </message>
    <message>
        <source>%1, time locked</source>
        <translation>‏%1، الوقت مقفل</translation>
    </message>
    <message>
        <source>This timetable is optimal: some wishes cannot all be met, and no timetable costs less.</source>
        <translation>هذا الجدول هو الأمثل: بعض الرغبات لا تجتمع، ولا يوجد جدول أقل كلفة.</translation>
    </message>
    <message>
        <source>Looking for the fewest moves that mend every must…</source>
        <translation>جارٍ البحث عن أقل عدد من النقلات يعالج كل الشروط…</translation>
    </message>
    <message>
        <source>Unplaced (%1)</source>
        <comment>how many lessons</comment>
        <translation>غير موزَّع (%1)</translation>
    </message>
    <message>
        <source>Looking for fewer moves until the time limit. Stop shows the best so far.</source>
        <translation>جارٍ البحث عن نقلات أقل حتى انتهاء المهلة. يعرض الإيقاف أفضل نتيجة حتى الآن.</translation>
    </message>
    <message>
        <source>Checking the timetable…</source>
        <translation>جارٍ فحص الجدول…</translation>
    </message>
</context>
<context>
    <name>orario::ui::VerdictBar</name>
    <message>
        <source>The run found no timetable that keeps every must.</source>
        <translation>لم يجد التوليد جدولًا يحقق كل الشروط.</translation>
    </message>
    <message>
        <source>Find out why</source>
        <translation>اعرف السبب</translation>
    </message>
    <message>
        <source>No timetable can exist. %1.</source>
        <translation>يستحيل إعداد جدول. %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 There are %n reason(s) in all.</source>
        <translation>
            <numerusform>‏%1 مجموع الأسباب %n.</numerusform>
            <numerusform>‏%1 مجموع الأسباب %n.</numerusform>
            <numerusform>‏%1 مجموع الأسباب %n.</numerusform>
            <numerusform>‏%1 مجموع الأسباب %n.</numerusform>
            <numerusform>‏%1 مجموع الأسباب %n.</numerusform>
            <numerusform>‏%1 مجموع الأسباب %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>See what to change</source>
        <translation>اعرض ما يجب تغييره</translation>
    </message>
</context>
<context>
    <name>orario::ui::VersionsPanel</name>
    <message>
        <source>cost %1</source>
        <translation>الكلفة %1</translation>
    </message>
    <message>
        <source>breaks musts</source>
        <translation>يخالف شروطًا</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>النسخ</translation>
    </message>
    <message>
        <source>Keep as a version</source>
        <translation>حفظ كنسخة</translation>
    </message>
    <message>
        <source>Stores the selected timetable in the file, under a name</source>
        <translation>يخزّن الجدول المحدد في الملف باسم تختاره</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>استخدام</translation>
    </message>
    <message>
        <source>Makes the selected timetable the current one</source>
        <translation>يجعل الجدول المحدد هو الحالي</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>مقارنة</translation>
    </message>
    <message>
        <source>Select two with Ctrl, or one to compare it with the current timetable</source>
        <translation>حدد اثنين بمفتاح Ctrl، أو واحدًا لمقارنته بالجدول الحالي</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>حذف</translation>
    </message>
    <message>
        <source>Rename a version</source>
        <translation>تغيير اسم نسخة</translation>
    </message>
    <message>
        <source>The current timetable</source>
        <translation>الجدول الحالي</translation>
    </message>
    <message>
        <source>Alternative %1</source>
        <translation>البديل %1</translation>
    </message>
    <message>
        <source>Version of %1</source>
        <translation>نسخة %1</translation>
    </message>
    <message>
        <source>Keep a version</source>
        <translation>حفظ نسخة</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>استخدام %1</translation>
    </message>
    <message numerus="yes">
        <source>This version has %n locked lesson(s) elsewhere. Undo brings the old timetable back.</source>
        <translation>
            <numerusform>تغيّر هذه النسخة موضع %n درس من الدروس المقفلة. التراجع يعيد الجدول السابق.</numerusform>
            <numerusform>تغيّر هذه النسخة موضع درس واحد من الدروس المقفلة. التراجع يعيد الجدول السابق.</numerusform>
            <numerusform>تغيّر هذه النسخة موضع درسين من الدروس المقفلة. التراجع يعيد الجدول السابق.</numerusform>
            <numerusform>تغيّر هذه النسخة موضع %n دروس من الدروس المقفلة. التراجع يعيد الجدول السابق.</numerusform>
            <numerusform>تغيّر هذه النسخة موضع %n درسًا من الدروس المقفلة. التراجع يعيد الجدول السابق.</numerusform>
            <numerusform>تغيّر هذه النسخة موضع %n درس من الدروس المقفلة. التراجع يعيد الجدول السابق.</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete a version</source>
        <translation>حذف نسخة</translation>
    </message>
    <message numerus="yes">
        <source>From “%1” (%2) to “%3” (%4), which is shown, %n lesson(s) would change.</source>
        <translation>
            <numerusform>من «%1» (‏%2) إلى «%3» (‏%4)، وهو المعروض، سيتغير %n درس.</numerusform>
            <numerusform>من «%1» (‏%2) إلى «%3» (‏%4)، وهو المعروض، سيتغير درس واحد.</numerusform>
            <numerusform>من «%1» (‏%2) إلى «%3» (‏%4)، وهو المعروض، سيتغير درسان.</numerusform>
            <numerusform>من «%1» (‏%2) إلى «%3» (‏%4)، وهو المعروض، سيتغير %n دروس.</numerusform>
            <numerusform>من «%1» (‏%2) إلى «%3» (‏%4)، وهو المعروض، سيتغير %n درسًا.</numerusform>
            <numerusform>من «%1» (‏%2) إلى «%3» (‏%4)، وهو المعروض، سيتغير %n درس.</numerusform>
        </translation>
    </message>
    <message>
        <source>checking…</source>
        <translation>جارٍ الفحص…</translation>
    </message>
    <message>
        <source>Comparing the versions…</source>
        <translation>جارٍ مقارنة النسخ…</translation>
    </message>
</context>
<context>
    <name>orario::ui::ViewBar</name>
    <message>
        <source>Teachers</source>
        <translation>المعلمون</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>الفصول</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>القاعات</translation>
    </message>
    <message>
        <source>Colour by class</source>
        <translation>تلوين حسب الفصل</translation>
    </message>
    <message>
        <source>Colour by subject</source>
        <translation>تلوين حسب المادة</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>بحث</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>الصفوف</translation>
    </message>
    <message>
        <source>Whose week</source>
        <translation>أسبوع مَن</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>الألوان</translation>
    </message>
    <message>
        <source>Find a name or subject</source>
        <translation>ابحث عن اسم أو مادة</translation>
    </message>
    <message>
        <source>Whole school</source>
        <translation>المدرسة كلها</translation>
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
        <translation>الصفحات</translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n معلم</numerusform>
            <numerusform>معلم واحد</numerusform>
            <numerusform>معلمان</numerusform>
            <numerusform>%n معلمين</numerusform>
            <numerusform>%n معلمًا</numerusform>
            <numerusform>%n معلم</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n فصل</numerusform>
            <numerusform>فصل واحد</numerusform>
            <numerusform>فصلان</numerusform>
            <numerusform>%n فصول</numerusform>
            <numerusform>%n فصلًا</numerusform>
            <numerusform>%n فصل</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s)</source>
        <translation>
            <numerusform>%n مقرر</numerusform>
            <numerusform>مقرر واحد</numerusform>
            <numerusform>مقرران</numerusform>
            <numerusform>%n مقررات</numerusform>
            <numerusform>%n مقررًا</numerusform>
            <numerusform>%n مقرر</numerusform>
        </translation>
    </message>
    <message>
        <source>more lessons than time for %1</source>
        <translation>الدروس أكثر من الوقت المتاح لدى %1</translation>
    </message>
</context>
</TS>
