#include "core/editing/preferences.h"

#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/families/allowed_rooms.h"
#include "core/rules/families/allowed_times.h"
#include "core/rules/families/day_off.h"
#include "core/rules/families/list.h"
#include "core/rules/parameters.h"

namespace orario {
namespace {

constexpr Weight ratherNotWeight{2};
/// Every period outside the preferred ones pays it, so it is small.
constexpr Weight preferredWeight{0.5};
constexpr Weight dayOffWeight{5};

Scope scopeOf(const PreferenceOwner& owner) {
    return std::visit(
        []<class Item>(Id<Item> id) -> Scope {
            if constexpr (std::is_same_v<Item, Subject>)
                return LessonFilter{.subject = id};
            else
                return Selection<Item>{.ids = {id}};
        },
        owner);
}

bool names(const Rule& rule, RuleKind kind, const PreferenceOwner& owner) {
    const auto isNamed = [&]<class Item>(Id<Item> id) {
        if constexpr (std::is_same_v<Item, Subject>) {
            return rule.scope == scopeOf(owner);
        } else {
            const auto* selection = std::get_if<Selection<Item>>(&rule.scope);
            return selection != nullptr && contains(selection->ids, id);
        }
    };
    return rule.kind == kind && rule.enabled && std::visit(isNamed, owner);
}

/// Replaces the owner's share of the rules that `matches` with one rule of their own, or with none. The new rule keeps
/// the weight and comment of the first old one.
template <class Matches>
void replaceRules(School& school, const PreferenceOwner& owner, Matches matches, std::optional<Rule> fresh) {
    const Scope own = scopeOf(owner);
    if (const auto old = std::ranges::find_if(school.rules, matches); old != school.rules.end() && fresh) {
        fresh->weight = old->weight;
        fresh->group = old->group;
        fresh->comment = old->comment;
    }
    const RuleId freeId = nextId(school.rules);
    std::vector<Rule> rules;
    for (Rule& rule : school.rules) {
        if (!matches(rule)) {
            rules.push_back(std::move(rule));
        } else if (rule.scope != own) {
            std::visit(
                [&]<class Item>(Id<Item> id) {
                    if constexpr (!std::is_same_v<Item, Subject>)
                        std::erase(std::get<Selection<Item>>(rule.scope).ids, id);
                },
                owner);
            rules.push_back(std::move(rule));
        } else if (fresh) {
            rule.arguments = std::exchange(fresh, std::nullopt)->arguments;
            rules.push_back(std::move(rule));
        }
    }
    if (fresh) {
        fresh->id = freeId;
        fresh->scope = own;
        rules.push_back(*fresh);
    }
    school.rules = std::move(rules);
}

RuleKind timeRuleKind(const PreferenceOwner& owner) {
    return std::holds_alternative<SubjectId>(owner) ? RuleKind::AllowedTimes : RuleKind::Availability;
}

/// Whether the rule's list holds the times to use, rather than those to avoid.
bool listsWantedTimes(const Rule& rule) {
    return (rule.kind == RuleKind::AllowedTimes) != rule.arguments[arg::allOthers];
}

Preference preferenceIn(const Rule& rule, const PreferenceOwner& owner) {
    if (!names(rule, timeRuleKind(owner), owner) || rule.arguments[arg::startsOnly])
        return Preference::None;
    if (rule.isMust())
        return Preference::Cannot;
    return listsWantedTimes(rule) ? Preference::Preferred : Preference::RatherNot;
}

std::vector<Slot> timesWith(const School& school, const PreferenceOwner& owner, Preference preference) {
    std::vector<Slot> times;
    for (const Rule& rule : school.rules)
        if (preferenceIn(rule, owner) == preference)
            append(times, preference == Preference::Cannot && listsWantedTimes(rule)
                              ? otherSlots(school.week, rule.arguments[arg::times])
                              : rule.arguments[arg::times]);
    return sortedSet(times);
}

WishGroup groupOf(const PreferenceOwner& owner) {
    if (std::holds_alternative<TeacherId>(owner))
        return WishGroup::Personal;
    return std::holds_alternative<RoomId>(owner) ? WishGroup::Organisation : WishGroup::Teaching;
}

Rule timeRule(const PreferenceOwner& owner, Preference preference, const std::vector<Slot>& times) {
    Rule rule{.kind = timeRuleKind(owner), .arguments = {arg::times(times)}};
    rule.arguments.set(arg::allOthers, listsWantedTimes(rule) != (preference == Preference::Preferred));
    if (preference != Preference::Cannot) {
        rule.weight = preference == Preference::Preferred ? preferredWeight : ratherNotWeight;
        rule.group = groupOf(owner);
    }
    return rule;
}

/// The later ones win where rules overlap.
constexpr std::array paintedPreferences{Preference::Preferred, Preference::RatherNot, Preference::Cannot};

} // namespace

Preferences preferencesOf(const School& school, const PreferenceOwner& owner) {
    Preferences result;
    for (const Preference preference : paintedPreferences)
        for (const Slot slot : timesWith(school, owner, preference))
            result[slot] = preference;
    return result;
}

void setPreference(School& school, const PreferenceOwner& owner, const std::vector<Slot>& times,
                   Preference preference) {
    for (const Preference kind : paintedPreferences) {
        const std::vector<Slot> before = timesWith(school, owner, kind);
        std::vector<Slot> after = before;
        std::erase_if(after, [&](Slot slot) { return contains(times, slot); });
        if (kind == preference)
            append(after, times);
        if (after = sortedSet(after); after != before)
            replaceRules(
                school, owner, [&](const Rule& rule) { return preferenceIn(rule, owner) == kind; },
                after.empty() ? std::nullopt : std::optional(timeRule(owner, kind, after)));
    }
}

const Rule* dayOffRuleOf(const School& school, TeacherId teacher) {
    const auto found =
        std::ranges::find_if(school.rules, [&](const Rule& rule) { return names(rule, RuleKind::DayOff, teacher); });
    return found == school.rules.end() ? nullptr : &*found;
}

void setDayOff(School& school, TeacherId teacher, bool wished, std::optional<DayId> day) {
    const Rule wish{
        .kind = RuleKind::DayOff, .arguments = {arg::day(day)}, .weight = dayOffWeight, .group = WishGroup::Personal};
    const Rule* shown = dayOffRuleOf(school, teacher);
    const RuleId replaced = shown == nullptr ? RuleId{} : shown->id;
    replaceRules(
        school, teacher, [&](const Rule& rule) { return rule.id == replaced; },
        wished ? std::optional(wish) : std::nullopt);
}

std::vector<RoomId> homeRoomsOf(const School& school, const PreferenceOwner& owner) {
    std::vector<RoomId> rooms;
    for (const Rule& rule : school.rules)
        if (names(rule, RuleKind::AllowedRooms, owner))
            append(rooms, rule.arguments[arg::rooms]);
    return sortedSet(rooms);
}

void setHomeRooms(School& school, const PreferenceOwner& owner, const std::vector<RoomId>& rooms) {
    const Rule home{.kind = RuleKind::AllowedRooms, .arguments = {arg::rooms(rooms)}};
    replaceRules(
        school, owner, [&](const Rule& rule) { return names(rule, RuleKind::AllowedRooms, owner); },
        rooms.empty() ? std::nullopt : std::optional(home));
}

} // namespace orario
