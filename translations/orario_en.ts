<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>orario::Text</name>
    <message numerus="yes">
        <source>expected %n file name(s), found %1; see orario-cli --help</source>
        <translation>
            <numerusform>expected %n file name, found %1; see orario-cli --help</numerusform>
            <numerusform>expected %n file names, found %1; see orario-cli --help</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) moved</source>
        <translation>
            <numerusform>%n lesson moved</numerusform>
            <numerusform>%n lessons moved</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n lesson(s) at once on %2: %3</source>
        <translation>
            <numerusform>%1 has %n lesson at once on %2: %3</numerusform>
            <numerusform>%1 has %n lessons at once on %2: %3</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s), none placed yet</source>
        <translation>
            <numerusform>%n lesson, not placed yet</numerusform>
            <numerusform>%n lessons, none placed yet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>All %n lesson(s) placed</source>
        <translation>
            <numerusform>%n lesson placed</numerusform>
            <numerusform>All %n lessons placed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n lesson(s) not placed</source>
        <translation>
            <numerusform>%1 of %n lesson not placed</numerusform>
            <numerusform>%1 of %n lessons not placed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n clash(es) or broken must(s)</source>
        <translation>
            <numerusform>%n clash or broken must</numerusform>
            <numerusform>%n clashes or broken musts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n wish(es) unmet, costing %1</source>
        <translation>
            <numerusform>%n wish unmet, costing %1</numerusform>
            <numerusform>%n wishes unmet, costing %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n imported rule(s) not checked</source>
        <translation>
            <numerusform>%n imported rule not checked</numerusform>
            <numerusform>%n imported rules not checked</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) will be deleted: %1.</source>
        <translation>
            <numerusform>%n course will be deleted: %1.</numerusform>
            <numerusform>%n courses will be deleted: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) will have no teacher: %1.</source>
        <translation>
            <numerusform>%n course will have no teacher: %1.</numerusform>
            <numerusform>%n courses will have no teacher: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) will no longer mention it: %1.</source>
        <translation>
            <numerusform>%n course will no longer mention it: %1.</numerusform>
            <numerusform>%n courses will no longer mention it: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) of the class will be deleted.</source>
        <translation>
            <numerusform>%n part of the class will be deleted.</numerusform>
            <numerusform>%n parts of the class will be deleted.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) will be deleted: %1.</source>
        <translation>
            <numerusform>%n rule will be deleted: %1.</numerusform>
            <numerusform>%n rules will be deleted: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) will no longer have a place in the timetable.</source>
        <translation>
            <numerusform>%n lesson will no longer have a place in the timetable.</numerusform>
            <numerusform>%n lessons will no longer have a place in the timetable.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n imported item(s) that Orario keeps for FET will be deleted.</source>
        <translation>
            <numerusform>%n imported item that Orario keeps for FET will be deleted.</numerusform>
            <numerusform>%n imported items that Orario keeps for FET will be deleted.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 is not understood and was left out (%n time(s), first on line %3).</source>
        <translation>
            <numerusform>%1 in %2 is not understood and was left out (%n time, first on line %3).</numerusform>
            <numerusform>%1 in %2 is not understood and was left out (%n times, first on line %3).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>FET cannot choose teachers. Where a course takes any qualified teacher, it has the one chosen so far, or none (%n course(s)).</source>
        <translation>
            <numerusform>FET cannot choose teachers. Where a course takes any qualified teacher, it has the one chosen so far, or none (%n course).</numerusform>
            <numerusform>FET cannot choose teachers. Where a course takes any qualified teacher, it has the one chosen so far, or none (%n courses).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 says %2, but %n are listed</source>
        <translation>
            <numerusform>%1 says %2, but %n is listed</numerusform>
            <numerusform>%1 says %2, but %n are listed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n rule(s)) is a kind of rule that Orario lacks. It is kept for export, but not checked.</source>
        <translation>
            <numerusform>%1 (%n rule) is a kind of rule that Orario lacks. It is kept for export, but not checked.</numerusform>
            <numerusform>%1 (%n rules) is a kind of rule that Orario lacks. It is kept for export, but not checked.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) added.</source>
        <translation>
            <numerusform>%n course added.</numerusform>
            <numerusform>%n courses added.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Column %1 has %n empty cell(s), the first in row %2</source>
        <translation>
            <numerusform>Column %1 has %n empty cell, in row %2</numerusform>
            <numerusform>Column %1 has %n empty cells, the first in row %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it is %n name(s)</source>
        <translation>
            <numerusform>it is %n name</numerusform>
            <numerusform>it is %n names</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 and %n more</numerusform>
            <numerusform>%1 and %n more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Lessons of %1 make two periods in a row on at least %n day(s)</source>
        <translation>
            <numerusform>Lessons of %1 make two periods in a row on at least %n day</numerusform>
            <numerusform>Lessons of %1 make two periods in a row on at least %n days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 starts in the first period, or on at most %n day(s) in the second</source>
        <translation>
            <numerusform>%1 starts in the first period, or on at most %n day in the second</numerusform>
            <numerusform>%1 starts in the first period, or on at most %n days in the second</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>use at most %n room(s)</source>
        <translation>
            <numerusform>use at most %n room</numerusform>
            <numerusform>use at most %n rooms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has at most %n gap(s) a day</source>
        <translation>
            <numerusform>%1 has at most %n gap a day</numerusform>
            <numerusform>%1 has at most %n gaps a day</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has at most %n gap(s) a week</source>
        <translation>
            <numerusform>%1 has at most %n gap a week</numerusform>
            <numerusform>%1 has at most %n gaps a week</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>changes %1 at most %n time(s) a day</source>
        <translation>
            <numerusform>changes %1 at most %n time a day</numerusform>
            <numerusform>changes %1 at most %n times a day</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>changes %1 at most %n time(s) a week</source>
        <translation>
            <numerusform>changes %1 at most %n time a week</numerusform>
            <numerusform>changes %1 at most %n times a week</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>has at least %n period(s) for a change of %1</source>
        <translation>
            <numerusform>has at least %n period for a change of %1</numerusform>
            <numerusform>has at least %n periods for a change of %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>never more than %n on a day</source>
        <translation>
            <numerusform>never more than %n on a day</numerusform>
            <numerusform>never more than %n on a day</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 is within %n period(s) of their target load</source>
        <translation>
            <numerusform>%1 is within %n period of their target load</numerusform>
            <numerusform>%1 is within %n periods of their target load</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>each of %n course(s)</source>
        <translation>
            <numerusform>%n course</numerusform>
            <numerusform>each of %n courses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>each of %n set(s)</source>
        <translation>
            <numerusform>%n set</numerusform>
            <numerusform>each of %n sets</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 that last %n period(s)</source>
        <translation>
            <numerusform>%1 that last %n period</numerusform>
            <numerusform>%1 that last %n periods</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n period</numerusform>
            <numerusform>%n periods</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n day</numerusform>
            <numerusform>%n days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s)</source>
        <translation>
            <numerusform>%n lesson</numerusform>
            <numerusform>%n lessons</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n period(s) of lessons and is available for only %2.</source>
        <translation>
            <numerusform>%1 has %n period of lessons and is available for only %2.</numerusform>
            <numerusform>%1 has %n periods of lessons and is available for only %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No such room seats %n student(s).</source>
        <translation>
            <numerusform>No such room seats %n student.</numerusform>
            <numerusform>No such room seats %n students.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the course has only %n lesson(s)</source>
        <translation>
            <numerusform>the course has only %n lesson</numerusform>
            <numerusform>the course has only %n lessons</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n period(s), more than the target.</source>
        <translation>
            <numerusform>%1 has %n period, more than the target.</numerusform>
            <numerusform>%1 has %n periods, more than the target.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) can take the places that they have in that file. Then use Repair, or Start.</source>
        <translation>
            <numerusform>%n lesson can take the place that it has in that file. Then use Repair, or Start.</numerusform>
            <numerusform>%n lessons can take the places that they have in that file. Then use Repair, or Start.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n period(s) of lessons</source>
        <translation>
            <numerusform>%n period of lessons</numerusform>
            <numerusform>%n periods of lessons</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>in %1 of %n attempt(s)</source>
        <translation>
            <numerusform>in %1 of %n attempt</numerusform>
            <numerusform>in %1 of %n attempts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No timetable can exist, for %n reason(s).</source>
        <translation>
            <numerusform>No timetable can exist, for %n reason.</numerusform>
            <numerusform>No timetable can exist, for %n reasons.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>expected %n value(s), found %1</source>
        <translation>
            <numerusform>expected %n value, found %1</numerusform>
            <numerusform>expected %n values, found %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n lesson(s) on days that the term lacks, or has only as holidays.</source>
        <translation>
            <numerusform>Left out: %n lesson on days that the term lacks, or has only as holidays.</numerusform>
            <numerusform>Left out: %n lessons on days that the term lacks, or has only as holidays.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n lesson(s) without a place in the timetable.</source>
        <translation>
            <numerusform>Left out: %n lesson without a place in the timetable.</numerusform>
            <numerusform>Left out: %n lessons without a place in the timetable.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n lesson(s) without a teacher, class or room.</source>
        <translation>
            <numerusform>Left out: %n lesson without a teacher, class or room.</numerusform>
            <numerusform>Left out: %n lessons without a teacher, class or room.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) not yet placed: %1</source>
        <translation>
            <numerusform>%n lesson not yet placed: %1</numerusform>
            <numerusform>%n lessons not yet placed: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) changed</source>
        <translation>
            <numerusform>%n lesson changed</numerusform>
            <numerusform>%n lessons changed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) would break a must or have no room, and went in as unplaced.</source>
        <translation>
            <numerusform>%n lesson would break a must or have no room, and went in as unplaced.</numerusform>
            <numerusform>%n lessons would break a must or have no room, and went in as unplaced.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n room</numerusform>
            <numerusform>%n rooms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n class</numerusform>
            <numerusform>%n classes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n teacher</numerusform>
            <numerusform>%n teachers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more rule(s) and course(s)</source>
        <translation>
            <numerusform>%n more rule or course</numerusform>
            <numerusform>%n more rules and courses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 needs a room with seats for %n student(s)</source>
        <translation>
            <numerusform>%1 needs a room with a seat for %n student</numerusform>
            <numerusform>%1 needs a room with seats for %n students</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) not placed, of %1</source>
        <comment>their courses</comment>
        <translation>
            <numerusform>%n lesson not placed, of %1</numerusform>
            <numerusform>%n lessons not placed, of %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Moving the %n lesson(s) shown mends every must.</source>
        <translation>
            <numerusform>Moving the lesson shown mends every must.</numerusform>
            <numerusform>Moving the %n lessons shown mends every must.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n faulty rule(s) not applied</source>
        <translation>
            <numerusform>%n faulty rule not applied</numerusform>
            <numerusform>%n faulty rules not applied</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) will no longer have a place in the kept version “%1”.</source>
        <translation>
            <numerusform>%n lesson will no longer have a place in the kept version “%1”.</numerusform>
            <numerusform>%n lessons will no longer have a place in the kept version “%1”.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) ask for nothing. The Rules page marks them.</source>
        <translation>
            <numerusform>%n rule asks for nothing. The Rules page marks it.</numerusform>
            <numerusform>%n rules ask for nothing. The Rules page marks them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) of the school are not in the sheet</source>
        <translation>
            <numerusform>%n course of the school is not in the sheet</numerusform>
            <numerusform>%n courses of the school are not in the sheet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with something in them are hidden, the first being row %1</source>
        <translation>
            <numerusform>%n row with something in it is hidden: row %1</numerusform>
            <numerusform>%n rows with something in them are hidden, the first being row %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) have names that would be read otherwise in a new school, such as one with a + in it. Import the sheet into this school to keep them.</source>
        <translation>
            <numerusform>%n course has names that would be read otherwise in a new school, such as one with a + in it. Import the sheet into this school to keep them.</numerusform>
            <numerusform>%n courses have names that would be read otherwise in a new school, such as one with a + in it. Import the sheet into this school to keep them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) deleted.</source>
        <translation>
            <numerusform>%n course deleted.</numerusform>
            <numerusform>%n courses deleted.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) unchanged.</source>
        <translation>
            <numerusform>%n course unchanged.</numerusform>
            <numerusform>%n courses unchanged.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Availability set for %n teacher(s).</source>
        <translation>
            <numerusform>Availability set for %n teacher.</numerusform>
            <numerusform>Availability set for %n teachers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) are at times that the school&apos;s week does not have, and were not placed.</source>
        <translation>
            <numerusform>%n lesson is at a time that the school&apos;s week does not have, and was not placed.</numerusform>
            <numerusform>%n lessons are at times that the school&apos;s week does not have, and were not placed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s) changed.</source>
        <translation>
            <numerusform>%n course changed.</numerusform>
            <numerusform>%n courses changed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The sheet&apos;s timetable moves %n lesson(s). The present one is kept as the version &quot;%1&quot;.</source>
        <translation>
            <numerusform>The sheet&apos;s timetable moves %n lesson. The present one is kept as the version &quot;%1&quot;.</numerusform>
            <numerusform>The sheet&apos;s timetable moves %n lessons. The present one is kept as the version &quot;%1&quot;.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::CheckPage</name>
    <message numerus="yes">
        <source>%1 %n imported rule(s) could not be checked.</source>
        <translation>
            <numerusform>%1 %n imported rule could not be checked.</numerusform>
            <numerusform>%1 %n imported rules could not be checked.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Show %n more cause(s)</source>
        <translation>
            <numerusform>Show %n more cause</numerusform>
            <numerusform>Show %n more causes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::ComparisonPage</name>
    <message numerus="yes">
        <source>%n broken</source>
        <comment>musts</comment>
        <translation>
            <numerusform>%n broken</numerusform>
            <numerusform>%n broken</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::FindingCard</name>
    <message numerus="yes">
        <source>Show %n more</source>
        <translation>
            <numerusform>Show %n more</numerusform>
            <numerusform>Show %n more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::HandEditor</name>
    <message numerus="yes">
        <source>Lock %n lesson(s)</source>
        <translation>
            <numerusform>Lock %n lesson</numerusform>
            <numerusform>Lock %n lessons</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unlock %n lesson(s)</source>
        <translation>
            <numerusform>Unlock %n lesson</numerusform>
            <numerusform>Unlock %n lessons</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unplace %n lesson(s)</source>
        <translation>
            <numerusform>Unplace %n lesson</numerusform>
            <numerusform>Unplace %n lessons</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It works with the %n move(s) shown, %1.</source>
        <translation>
            <numerusform>It works with the move shown, %1.</numerusform>
            <numerusform>It works with the %n moves shown, %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::ImportDialog</name>
    <message numerus="yes">
        <source>%n course(s)</source>
        <translation>
            <numerusform>%n course</numerusform>
            <numerusform>%n courses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n period</numerusform>
            <numerusform>%n periods</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n teacher</numerusform>
            <numerusform>%n teachers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n class</numerusform>
            <numerusform>%n classes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n group(s)</source>
        <translation>
            <numerusform>%n group</numerusform>
            <numerusform>%n groups</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) placed</source>
        <translation>
            <numerusform>%n lesson placed</numerusform>
            <numerusform>%n lessons placed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>and %n more</numerusform>
            <numerusform>and %n more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::Inspector</name>
    <message numerus="yes">
        <source>%n lesson(s) selected</source>
        <translation>
            <numerusform>%n lesson selected</numerusform>
            <numerusform>%n lessons selected</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (qualified, busy for %n lesson(s))</source>
        <comment>a teacher</comment>
        <translation>
            <numerusform>%1 (qualified, busy for %n lesson)</numerusform>
            <numerusform>%1 (qualified, busy for %n lessons)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (busy for %n lesson(s))</source>
        <comment>a teacher</comment>
        <translation>
            <numerusform>%1 (busy for %n lesson)</numerusform>
            <numerusform>%1 (busy for %n lessons)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::LessonTray</name>
    <message numerus="yes">
        <source>%1, %n period(s)</source>
        <translation>
            <numerusform>%1, %n period</numerusform>
            <numerusform>%1, %n periods</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::PreferencePanel</name>
    <message numerus="yes">
        <source>The weeks of %1 and %n more</source>
        <translation>
            <numerusform>The weeks of %1 and %n more</numerusform>
            <numerusform>The weeks of %1 and %n more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::PrintDialog</name>
    <message numerus="yes">
        <source>%n page(s).</source>
        <translation>
            <numerusform>%n page.</numerusform>
            <numerusform>%n pages.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::ProblemList</name>
    <message numerus="yes">
        <source>The %n worst of %1 are listed.</source>
        <translation>
            <numerusform>The worst of %1 is listed.</numerusform>
            <numerusform>The %n worst of %1 are listed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n lesson(s) to place. Press Start to make a timetable.</source>
        <translation>
            <numerusform>%n lesson to place. Press Start to make a timetable.</numerusform>
            <numerusform>%n lessons to place. Press Start to make a timetable.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>None found, but %n imported rule(s) could not be checked.</source>
        <translation>
            <numerusform>None found, but %n imported rule could not be checked.</numerusform>
            <numerusform>None found, but %n imported rules could not be checked.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::RepairReview</name>
    <message numerus="yes">
        <source>The repair is ready. It moves %n lesson(s), and waits for you to accept it.</source>
        <translation>
            <numerusform>The repair is ready. It moves %n lesson, and waits for you to accept it.</numerusform>
            <numerusform>The repair is ready. It moves %n lessons, and waits for you to accept it.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A repair that moves %n lesson(s) is waiting for your answer on the Timetable page. What should become of it?</source>
        <translation>
            <numerusform>A repair that moves %n lesson is waiting for your answer on the Timetable page. What should become of it?</numerusform>
            <numerusform>A repair that moves %n lessons is waiting for your answer on the Timetable page. What should become of it?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::RulesPage</name>
    <message numerus="yes">
        <source>%n more rule(s) hidden by the filters.</source>
        <translation>
            <numerusform>%n more rule hidden by the filters.</numerusform>
            <numerusform>%n more rules hidden by the filters.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n rule(s)</source>
        <translation>
            <numerusform>Delete %n rule</numerusform>
            <numerusform>Delete %n rules</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Deleted: %n rule(s). Undo (Ctrl+Z) takes that back.</source>
        <translation>
            <numerusform>Deleted: %n rule. Undo (Ctrl+Z) takes that back.</numerusform>
            <numerusform>Deleted: %n rules. Undo (Ctrl+Z) takes that back.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::SheetPanel</name>
    <message numerus="yes">
        <source>%n cell(s) to check</source>
        <translation>
            <numerusform>%n cell to check</numerusform>
            <numerusform>%n cells to check</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::SolveControls</name>
    <message numerus="yes">
        <source>%n second(s)</source>
        <translation>
            <numerusform>%n second</numerusform>
            <numerusform>%n seconds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n minute</numerusform>
            <numerusform>%n minutes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::StudyPage</name>
    <message numerus="yes">
        <source>%n run(s), which take about %1 s.</source>
        <translation>
            <numerusform>%n run, which takes about %1 s.</numerusform>
            <numerusform>%n runs, which take about %1 s.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n run(s) done.</source>
        <translation>
            <numerusform>%1 of %n run done.</numerusform>
            <numerusform>%1 of %n runs done.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::TimetablePage</name>
    <message numerus="yes">
        <source>The run also found %n quite different timetable(s). See the Versions tab.</source>
        <translation>
            <numerusform>The run also found %n quite different timetable. See the Versions tab.</numerusform>
            <numerusform>The run also found %n quite different timetables. See the Versions tab.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::VerdictBar</name>
    <message numerus="yes">
        <source>%1 There are %n reason(s) in all.</source>
        <translation>
            <numerusform>%1 There is %n reason in all.</numerusform>
            <numerusform>%1 There are %n reasons in all.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::VersionsPanel</name>
    <message numerus="yes">
        <source>This version has %n locked lesson(s) elsewhere. Undo brings the old timetable back.</source>
        <translation>
            <numerusform>This version has %n locked lesson elsewhere. Undo brings the old timetable back.</numerusform>
            <numerusform>This version has %n locked lessons elsewhere. Undo brings the old timetable back.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From “%1” (%2) to “%3” (%4), which is shown, %n lesson(s) would change.</source>
        <translation>
            <numerusform>From “%1” (%2) to “%3” (%4), which is shown, %n lesson would change.</numerusform>
            <numerusform>From “%1” (%2) to “%3” (%4), which is shown, %n lessons would change.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>orario::ui::Workspace</name>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n teacher</numerusform>
            <numerusform>%n teachers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n class(es)</source>
        <translation>
            <numerusform>%n class</numerusform>
            <numerusform>%n classes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n course(s)</source>
        <translation>
            <numerusform>%n course</numerusform>
            <numerusform>%n courses</numerusform>
        </translation>
    </message>
</context>
</TS>
