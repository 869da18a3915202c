#include "core/io/fet/old_forms.h"

#include "core/language/text.h"
#include "core/model/limits.h"

#include <array>
#include <map>
#include <set>

namespace orario::fet {
namespace {

struct Successor {
    /// Both without "Constraint".
    const char* old = "";
    const char* current = "";
    /// A limit that the old name sets to 0.
    const char* zeroLimit = nullptr;
    /// The element for one slot, where the old type had a range of hours on one day.
    const char* slot = nullptr;
};

constexpr std::array<Successor, 18> successors{{
    {"MinNDaysBetweenActivities", "MinDaysBetweenActivities"},
    {"2ActivitiesConsecutive", "TwoActivitiesConsecutive"},
    {"2ActivitiesOrdered", "TwoActivitiesOrdered"},
    {"2ActivitiesGrouped", "TwoActivitiesGrouped"},
    {"ActivityPreferredTime", "ActivityPreferredStartingTime"},
    {"ActivityPreferredTimes", "ActivityPreferredStartingTimes"},
    {"ActivitiesPreferredTimes", "ActivitiesPreferredStartingTimes"},
    {"SubjectSubjectTagPreferredRoom", "SubjectActivityTagPreferredRoom"},
    {"SubjectSubjectTagPreferredRooms", "SubjectActivityTagPreferredRooms"},
    {"StudentsEarly", "StudentsEarlyMaxBeginningsAtSecondHour", "Max_Beginnings_At_Second_Hour"},
    {"StudentsSetEarly", "StudentsSetEarlyMaxBeginningsAtSecondHour", "Max_Beginnings_At_Second_Hour"},
    {"StudentsNoGaps", "StudentsMaxGapsPerWeek", "Max_Gaps"},
    {"StudentsSetNoGaps", "StudentsSetMaxGapsPerWeek", "Max_Gaps"},
    {"TeachersNoGaps", "TeachersMaxGapsPerWeek", "Max_Gaps"},
    {"TeacherNotAvailable", "TeacherNotAvailableTimes", nullptr, "Not_Available_Time"},
    {"StudentsSetNotAvailable", "StudentsSetNotAvailableTimes", nullptr, "Not_Available_Time"},
    {"RoomNotAvailable", "RoomNotAvailableTimes", nullptr, "Not_Available_Time"},
    {"Break", "BreakTimes", nullptr, "Break_Time"},
}};

Element madeFor(const Element& parent, const char* tag, const QString& text = {}) {
    return {.tag = tag, .name = tag, .text = text, .line = parent.line};
}

void supplyWeekList(Element& root, const char* tag, const QStringList& names, QStringList& notes) {
    if (root.find(tag) != nullptr)
        return;
    Element list = madeFor(root, tag);
    for (const QString& name : names)
        list.children.push_back(madeFor(root, "Name", name));
    root.children.push_back(std::move(list));
    notes.append(Text::tr("The file has no %1, so FET's usual ones are used, from %2 to %3.")
                     .arg(QLatin1String(tag), names.first(), names.last()));
}

QStringList hourNamesIn(const Element& root) {
    QStringList names;
    const Element& list = root.get("Hours_List");
    for (const Element* hour : list.all("Hour"))
        names.append(hour->textOf("Name"));
    for (const Element* name : list.all("Name"))
        names.append(name->text);
    return names;
}

/// The range stops short of its end hour, which may be one past the last hour of the day.
void spellOutRange(Element& constraint, const char* slotTag, const QStringList& hours) {
    const Element day = constraint.get("Day");
    const Element& start = constraint.get("Start_Hour");
    const qsizetype first = hours.indexOf(start.text);
    if (first < 0)
        start.fail(Text::tr("there is no hour \"%1\"").arg(start.text));
    const qsizetype end = hours.indexOf(constraint.textOf("End_Hour"));
    for (qsizetype hour = first; hour < (end < 0 ? hours.size() : end); ++hour) {
        Element slot = madeFor(constraint, slotTag);
        slot.children = {day, madeFor(constraint, "Hour", hours[hour])};
        constraint.children.push_back(std::move(slot));
    }
}

void replaceOldConstraint(Element& constraint, const QStringList& hours) {
    // Before percentages, a constraint was compulsory or not.
    if (constraint.find("Weight_Percentage") == nullptr && constraint.find("Compulsory") != nullptr) {
        std::ignore = constraint.find("Weight");
        const bool isMust = constraint.textOf("Compulsory") == u"yes";
        constraint.children.push_back(madeFor(constraint, "Weight_Percentage", isMust ? "100" : "0"));
    }
    const QLatin1String prefix("Constraint");
    const auto* successor = std::ranges::find_if(successors, [&](const Successor& one) {
        return QStringView(constraint.name).mid(prefix.size()) == QLatin1String(one.old);
    });
    if (successor == successors.end())
        return;
    constraint.name = constraint.tag = prefix + QString(successor->current);
    if (successor->zeroLimit != nullptr)
        constraint.children.push_back(madeFor(constraint, successor->zeroLimit, "0"));
    if (successor->slot != nullptr)
        spellOutRange(constraint, successor->slot, hours);
}

void replaceIds(Element& element, const std::map<int, int>& newIds) {
    for (Element& child : element.children)
        replaceIds(child, newIds);
    if (element.name == u"Id" || element.name.endsWith(u"Activity_Id"))
        if (const auto known = newIds.find(element.text.toInt()); known != newIds.end())
            element.text = QString::number(known->second);
}

void collectIds(const Element& element, std::set<int>& ofActivities, std::set<int>& mentioned) {
    for (const Element& child : element.children)
        collectIds(child, ofActivities, mentioned);
    if (element.name == u"Id")
        ofActivities.insert(element.text.toInt());
    else if (element.name.endsWith(u"Activity_Id"))
        mentioned.insert(element.text.toInt());
}

} // namespace

void replaceOldForms(Element& root, QStringList& notes) {
    supplyWeekList(root, "Days_List", {"Monday", "Tuesday", "Wednesday", "Thursday", "Friday"}, notes);
    supplyWeekList(root, "Hours_List",
                   QStringLiteral("08:00 09:00 10:00 11:00 12:00 13:00 14:00 15:00 16:00 17:00 18:00 19:00").split(' '),
                   notes);
    const QStringList hours = hourNamesIn(root);
    for (Element& list : root.children)
        if (list.name.endsWith(u"_Constraints_List"))
            for (Element& constraint : list.children)
                replaceOldConstraint(constraint, hours);
}

void renumberActivities(Element& root, QStringList& notes) {
    std::set<int> ids;
    std::set<int> mentioned;
    collectIds(root, ids, mentioned);
    std::map<int, int> newIds;
    QStringList changes;
    for (int unused = 1; const int id : ids) {
        if (id >= 1 && id <= limits::id)
            continue;
        while (ids.contains(unused) || mentioned.contains(unused))
            ++unused;
        changes.append(Text::tr("%1 is now %2").arg(id).arg(unused));
        newIds[id] = unused++;
    }
    if (newIds.empty())
        return;
    replaceIds(root, newIds);
    notes.append(Text::tr("Some activities have another id here: %1.").arg(listInWords(changes)));
}

} // namespace orario::fet
