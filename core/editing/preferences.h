#pragma once

#include "core/model/school.h"

/// What the data pages show of one teacher, class, room or subject. Each is stored as ordinary rules.
namespace orario {

enum class Preference : std::uint8_t { None, Cannot, RatherNot, Preferred };
using PreferenceOwner = std::variant<TeacherId, ClassId, RoomId, SubjectId>;
using Preferences = std::map<Slot, Preference>;

/// From the enabled rules that name the owner. Rules for everyone are not included.
Preferences preferencesOf(const School& school, const PreferenceOwner& owner);
/// Rules that the owner shares with others go on holding for the others.
void setPreference(School& school, const PreferenceOwner& owner, const std::vector<Slot>& times, Preference preference);

/// The rule that gives the teacher a day off of their own; null if there is none.
const Rule* dayOffRuleOf(const School& school, TeacherId teacher);
/// With no day, any day will do.
void setDayOff(School& school, TeacherId teacher, bool wished, std::optional<DayId> day);

std::vector<RoomId> homeRoomsOf(const School& school, const PreferenceOwner& owner);
void setHomeRooms(School& school, const PreferenceOwner& owner, const std::vector<RoomId>& rooms);

} // namespace orario
