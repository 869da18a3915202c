#include "core/io/fet/constraint_table.h"

#include "core/rules/families/allowed_times.h"
#include "core/rules/families/day_edge.h"
#include "core/rules/families/few_rooms.h"
#include "core/rules/families/order.h"
#include "core/rules/families/place_changes.h"
#include "core/rules/families/rest.h"
#include "core/rules/families/slot_count.h"
#include "core/rules/families/span.h"
#include "core/rules/families/spread.h"
#include "core/rules/families/tag_gap.h"
#include "core/rules/families/together.h"
#include "core/rules/parameters.h"

namespace orario::fet {
namespace {

using Arguments = RuleArguments;
using Types = std::vector<ConstraintType>;
using enum About;
constexpr auto anyWeight = ConstraintType::Weights::Any;
constexpr auto mustOnly = ConstraintType::Weights::MustOnly;

Field min(const char* tag) {
    return field::Number{tag, arg::min};
}

Field max(const char* tag) {
    return field::Number{tag, arg::max};
}

/// Adds the forms for one and for all: "Teacher…" and "Teachers…", or "StudentsSet…" and "Students…".
class PeopleForms {
public:
    PeopleForms(Types& types, bool teachers) : types_(&types), teachers_(teachers) {}

    void add(const std::string& name, RuleKind kind, ConstraintType::Weights weights, const Arguments& preset,
             const std::vector<Field>& fields) const {
        ConstraintType type{.kind = kind, .weights = weights, .preset = preset, .fields = fields};
        type.newerThanExport =
            name == "MaxHoursDailyInInterval" || (name == "ActivityTagMinHoursDaily" && kind == RuleKind::DaysUsed);
        if (kind == RuleKind::PlaceChanges || kind == RuleKind::TagGap)
            type.teacherTag = "Teacher";
        type.name = (teachers_ ? "Teacher" : "StudentsSet") + name;
        type.about = teachers_ ? OneTeacher : OneClass;
        types_->push_back(type);
        type.name = (teachers_ ? "Teachers" : "Students") + name;
        type.about = teachers_ ? AllTeachers : AllClasses;
        types_->push_back(type);
    }

private:
    Types* types_;
    bool teachers_;
};

void addPeopleTypes(Types& types, bool teachers) {
    using enum RuleKind;
    const PeopleForms forms(types, teachers);
    const Field tag = field::TagName{teachers ? "Activity_Tag_Name" : "Activity_Tag", arg::tag};
    const Field emptyDays = field::Flag{"Allow_Empty_Days", arg::evenIfEmpty, true, teachers};
    const Field interval = field::Interval{};

    forms.add("MaxHoursDaily", Hours, anyWeight, {}, {max("Maximum_Hours_Daily")});
    forms.add("ActivityTagMaxHoursDaily", Hours, anyWeight, {}, {tag, max("Maximum_Hours_Daily")});
    forms.add("MaxHoursDailyInInterval", Hours, anyWeight, {}, {interval, max("Maximum_Hours_Daily")});
    forms.add("MinHoursDaily", Hours, mustOnly, {}, {min("Minimum_Hours_Daily"), emptyDays});
    forms.add("ActivityTagMinHoursDaily", Hours, mustOnly, {}, {tag, min("Minimum_Hours_Daily"), emptyDays});
    forms.add("ActivityTagMinHoursDaily", DaysUsed, mustOnly, {},
              {tag, field::Constant{"Minimum_Hours_Daily", "1"}, field::Constant{"Allow_Empty_Days", "true"},
               min(minimumDaysWithTag)});
    forms.add("MaxHoursContinuously", HoursInARow, anyWeight, {}, {max("Maximum_Hours_Continuously")});
    forms.add("ActivityTagMaxHoursContinuously", HoursInARow, anyWeight, {}, {tag, max("Maximum_Hours_Continuously")});
    forms.add("MaxGapsPerDay", Gaps, mustOnly, {}, {max("Max_Gaps")});
    forms.add("MaxGapsPerWeek", Gaps, mustOnly, {arg::per(Per::Week)}, {max("Max_Gaps")});
    forms.add("MaxDaysPerWeek", DaysUsed, mustOnly, {}, {max("Max_Days_Per_Week")});
    forms.add("IntervalMaxDaysPerWeek", DaysUsed, mustOnly, {}, {interval, max("Max_Days_Per_Week")});
    forms.add("MinRestingHours", Rest, mustOnly, {},
              {min("Minimum_Resting_Hours"), field::Flag{"Circular", arg::circular, false, true}});
    forms.add("MinGapsBetweenOrderedPairOfActivityTags", TagGap, mustOnly, {},
              {field::TagName{"First_Activity_Tag", arg::tag}, field::TagName{"Second_Activity_Tag", arg::secondTag},
               min("MinGaps")});
    forms.add("MaxBuildingChangesPerDay", PlaceChanges, mustOnly, {}, {max("Max_Building_Changes_Per_Day")});
    forms.add("MaxBuildingChangesPerWeek", PlaceChanges, mustOnly, {arg::per(Per::Week)},
              {max("Max_Building_Changes_Per_Week")});
    forms.add("MinGapsBetweenBuildingChanges", PlaceChanges, mustOnly, {}, {min("Min_Gaps_Between_Building_Changes")});
    forms.add("MaxRoomChangesPerDay", PlaceChanges, mustOnly, {arg::place(Place::Room)},
              {max("Max_Room_Changes_Per_Day")});
    forms.add("MaxRoomChangesPerWeek", PlaceChanges, mustOnly, {arg::per(Per::Week), arg::place(Place::Room)},
              {max("Max_Room_Changes_Per_Week")});
    forms.add("MinGapsBetweenRoomChanges", PlaceChanges, mustOnly, {arg::place(Place::Room)},
              {min("Min_Gaps_Between_Room_Changes")});
    if (teachers) {
        forms.add("MinDaysPerWeek", DaysUsed, mustOnly, {}, {min("Minimum_Days_Per_Week")});
        forms.add("MaxSpanPerDay", Span, mustOnly, {},
                  {max("Max_Span"), field::Flag{"Allow_One_Day_Exception_of_Plus_One", arg::oneLongerDay}});
    } else {
        forms.add("MaxSpanPerDay", Span, mustOnly, {}, {max("Max_Span")});
        forms.add("EarlyMaxBeginningsAtSecondHour", EarlyStart, mustOnly, {}, {max("Max_Beginnings_At_Second_Hour")});
    }
}

void addTimeTypes(Types& types) {
    using enum RuleKind;
    const Field closed = field::Times{"Number_of_Not_Available_Times", "Not_Available_Time"};
    types.push_back({"TeacherNotAvailableTimes", OneTeacher, Availability, mustOnly, {}, {closed}, "Teacher"});
    types.push_back({"StudentsSetNotAvailableTimes", OneClass, Availability, mustOnly, {}, {closed}});
    types.push_back({"RoomNotAvailableTimes", OneRoom, Availability, anyWeight, {}, {closed}});

    const Field periods =
        field::Times{"Number_of_Preferred_Time_Slots", "Preferred_Time_Slot", "Preferred_Day", "Preferred_Hour"};
    const Field starts = field::Times{"Number_of_Preferred_Starting_Times", "Preferred_Starting_Time",
                                      "Preferred_Starting_Day", "Preferred_Starting_Hour"};
    for (const auto& [prefix, about] : {std::pair<std::string, About>{"Activity", OneActivity},
                                        {"Activities", FilterWithLength},
                                        {"Subactivities", FilterWithPosition}}) {
        types.push_back({prefix + "PreferredTimeSlots", about, AllowedTimes, anyWeight, {}, {periods}});
        types.push_back(
            {prefix + "PreferredStartingTimes", about, AllowedTimes, anyWeight, {arg::startsOnly(true)}, {starts}});
    }
    for (const char* name : {"ActivityPreferredStartingTime", "ActivityPreferredDay"})
        types.push_back({name, OneActivity, AllowedTimes, anyWeight, {arg::startsOnly(true)}, {field::DayOrHour{}}});

    for (const auto& [day, whose] :
         {std::pair<std::string, Whose>{"StudentsDay", Whose::Classes}, {"TeachersDay", Whose::Teachers}}) {
        types.push_back({"ActivityEnds" + day, OneActivity, DayEdge, mustOnly, {arg::whose(whose)}});
        types.push_back({"ActivitiesEnd" + day, Filter, DayEdge, mustOnly, {arg::whose(whose)}});
        types.push_back(
            {"ActivityBegins" + day, OneActivity, DayEdge, mustOnly, {arg::edge(Edge::First), arg::whose(whose)}});
        types.push_back(
            {"ActivitiesBegin" + day, Filter, DayEdge, mustOnly, {arg::edge(Edge::First), arg::whose(whose)}});
    }
}

void addRelationTypes(Types& types) {
    using enum RuleKind;
    const Field adjacent = field::Flag{"Consecutive_If_Same_Day", arg::adjacentIfSameDay};
    const Field selected =
        field::Times{"Number_of_Selected_Time_Slots", "Selected_Time_Slot", "Selected_Day", "Selected_Hour"};
    const Field emptySlots = field::Flag{"Allow_Empty_Slots", arg::evenIfEmpty, true};
    const Arguments atOnce{arg::counted(Counted::LessonsAtOnce)};
    types.insert(
        types.end(),
        {
            // Whatever its weight, FET never puts three of the activities on one day.
            {"MinDaysBetweenActivities",
             Activities,
             Spread,
             anyWeight,
             {arg::maxPerDay(2)},
             {adjacent, min("MinDays")}},
            {"MaxDaysBetweenActivities", Activities, Spread, anyWeight, {}, {max("MaxDays")}},
            {"ActivitiesSameStartingTime", Activities, Together, anyWeight},
            {"ActivitiesSameStartingDay", Activities, Together, anyWeight, {arg::same(Same::Day)}},
            {"ActivitiesSameStartingHour", Activities, Together, anyWeight, {arg::same(Same::Period)}},
            {"ActivitiesNotOverlapping", Activities, Apart, anyWeight},
            {"MinGapsBetweenActivities", Activities, Apart, anyWeight, {}, {min("MinGaps")}},

            {"TwoActivitiesOrdered", TwoActivities, Order, anyWeight},
            {"TwoActivitiesOrderedIfSameDay",
             TwoActivities,
             Order,
             anyWeight,
             {arg::sequence(Sequence::BeforeIfSameDay)}},
            {"TwoActivitiesConsecutive", TwoActivities, Order, anyWeight, {arg::sequence(Sequence::DirectlyBefore)}},
            {"TwoActivitiesGrouped", TwoActivities, Order, anyWeight, {arg::sequence(Sequence::Adjacent)}},
            {"ThreeActivitiesGrouped", ThreeActivities, Order, anyWeight, {arg::sequence(Sequence::Adjacent)}},
            {"ActivitiesOccupyMaxTimeSlotsFromSelection",
             Activities,
             SlotCount,
             mustOnly,
             {},
             {selected, max("Max_Number_of_Occupied_Time_Slots")}},
            {"ActivitiesOccupyMinTimeSlotsFromSelection",
             Activities,
             SlotCount,
             mustOnly,
             {},
             {selected, min("Min_Number_of_Occupied_Time_Slots")}},
            {"ActivitiesMaxSimultaneousInSelectedTimeSlots",
             Activities,
             SlotCount,
             mustOnly,
             atOnce,
             {selected, max("Max_Number_of_Simultaneous_Activities")}},
            {"ActivitiesMinSimultaneousInSelectedTimeSlots",
             Activities,
             SlotCount,
             mustOnly,
             atOnce,
             {selected, min("Min_Number_of_Simultaneous_Activities"), emptySlots}},
        });
}

void addRoomTypes(Types& types) {
    using enum RuleKind;
    for (const auto& [name, about] : {std::pair<std::string, About>{"ActivityPreferredRoom", OneActivity},
                                      {"SubjectPreferredRoom", BySubject},
                                      {"ActivityTagPreferredRoom", ByTag},
                                      {"SubjectActivityTagPreferredRoom", BySubjectAndTag},
                                      {"TeacherHomeRoom", OneTeacher},
                                      {"StudentsSetHomeRoom", OneClass}}) {
        types.push_back({name, about, AllowedRooms, anyWeight, {}, {field::OneRoom{}}, "Teacher"});
        types.push_back({name + "s", about, AllowedRooms, anyWeight, {}, {field::Rooms{}}, "Teacher"});
    }
    types.push_back({"ActivitiesOccupyMaxDifferentRooms",
                     Activities,
                     FewRooms,
                     mustOnly,
                     {},
                     {max("Max_Number_of_Different_Rooms")}});
    types.push_back({"ActivitiesSameRoomIfConsecutive", Activities, FewRooms, mustOnly, {arg::sameIfAdjacent(true)}});
}

} // namespace

bool ConstraintType::isAboutSpace() const {
    return about == OneRoom || kind == RuleKind::AllowedRooms || kind == RuleKind::FewRooms ||
           kind == RuleKind::PlaceChanges;
}

bool isAboutEachLesson(RuleKind kind) {
    return kind == RuleKind::AllowedTimes || kind == RuleKind::AllowedRooms || kind == RuleKind::DayEdge;
}

const std::vector<ConstraintType>& constraintTypes() {
    static const Types all = [] {
        Types types;
        addPeopleTypes(types, true);
        addPeopleTypes(types, false);
        addTimeTypes(types);
        addRelationTypes(types);
        addRoomTypes(types);
        return types;
    }();
    return all;
}

} // namespace orario::fet
