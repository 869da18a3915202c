#include "core/io/fet/accepted_rooms.h"

#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/families/allowed_rooms.h"
#include "core/rules/families/list.h"
#include "core/rules/family.h"
#include "core/rules/wording.h"

#include <set>

namespace orario::fet {
namespace {

bool asksForRooms(const Rule& rule) {
    return rule.kind == RuleKind::AllowedRooms && rule.enabled && !rule.arguments[arg::rooms].empty();
}

bool outweighs(const Rule& one, const Rule& other) {
    return !other.isMust() && (one.isMust() || one.weight > other.weight);
}

std::vector<RoomId> roomsInBoth(const Rule& one, const Rule& other) {
    std::vector<RoomId> rooms = one.arguments[arg::rooms];
    std::erase_if(rooms, [&](RoomId room) { return !contains(other.arguments[arg::rooms], room); });
    return rooms;
}

class RoomRules {
public:
    RoomRules(const School& school, QStringList& omitted)
        : school_(&school), index_(school), cohorts_(index_), omitted_(&omitted) {}

    std::vector<Rule> take() {
        for (const Rule& rule : school_->rules) {
            if (asksForRooms(rule) && coverageOf(rule.scope) != Covers::Lessons)
                addHomes(rule);
            else
                rules_.push_back(rule);
        }
        for (const Course& course : school_->courses)
            if (std::ranges::any_of(course.lessons, &Lesson::active))
                checkHomesOf(course);
        restateRefusedHomes();
        for (Rule& rule : rules_)
            if (asksForRooms(rule) && !rule.isMust() && coverageOf(rule.scope) == Covers::Lessons)
                exemptLessonsThatDoNotFit(rule);
        return std::move(rules_);
    }

private:
    using Owner = std::variant<TeacherId, ClassId>;

    void report(Text::Phrase phrase, const Rule& rule) {
        omitted_->append(phrase.text().arg(sentenceOf(rule, index_)));
    }

    void addHomes(const Rule& rule) {
        const auto addEach = [&]<class Item>(const Selection<Item>* people) {
            if (people == nullptr)
                return;
            for (const Id<Item> person : index_.selected(*people)) {
                Rule home = rule;
                home.scope = Selection<Item>{.ids = {person}};
                if (const auto [known, isNew] = homes_.try_emplace(person, rules_.size()); isNew)
                    rules_.push_back(std::move(home));
                else
                    join(rules_[known->second], std::move(home));
            }
        };
        addEach(std::get_if<Selection<Teacher>>(&rule.scope));
        addEach(std::get_if<Selection<SchoolClass>>(&rule.scope));
    }

    void join(Rule& home, Rule second) {
        if (outweighs(second, home))
            std::swap(home, second);
        if (const std::vector<RoomId> both = roomsInBoth(home, second); second.isMust() && !both.empty()) {
            home.arguments.set(arg::rooms, both);
            report(Text::later("FET takes one home room rule for each teacher or class, so several are joined: %1."),
                   home);
        } else {
            report(Text::later("FET takes one home room rule for each teacher or class, so this one is left out: %1."),
                   second);
        }
    }

    /// Positions in rules_ of the home rooms that apply to the course.
    [[nodiscard]] std::vector<std::size_t> homesOf(const Course& course) const {
        std::vector<std::size_t> homes;
        const auto addOnly = [&](const auto& attending) {
            if (attending.size() == 1 && homes_.contains(attending.front()))
                homes.push_back(homes_.at(attending.front()));
        };
        addOnly(course.teachers);
        addOnly(course.classes);
        return homes;
    }

    [[nodiscard]] bool fitsInOneOf(const std::vector<RoomId>& rooms, const Course& course) const {
        const int students = studentCount(course, index_);
        return std::ranges::any_of(rooms,
                                   [&](RoomId room) { return index_[room].capacity.value_or(students) >= students; });
    }

    /// FET wants a home room for the course even if its lessons have other rooms.
    void checkHomesOf(const Course& course) {
        std::vector<std::size_t> homes = homesOf(course);
        for (const std::size_t home : homes)
            if (!fitsInOneOf(rules_[home].arguments[arg::rooms], course))
                refused_.insert(home);
        std::erase_if(homes, [&](std::size_t home) { return refused_.contains(home); });
        if (homes.size() == 2 && !fitsInOneOf(roomsInBoth(rules_[homes[0]], rules_[homes[1]]), course))
            refused_.insert(outweighs(rules_[homes[0]], rules_[homes[1]]) ? homes[1] : homes[0]);
    }

    /// For a lesson that nothing else gives a room, a home room is the same as a rule about that lesson.
    void restateRefusedHomes() {
        if (refused_.empty())
            return;
        std::set<LessonId> withRoom;
        for (const Rule& rule : rules_)
            if (asksForRooms(rule))
                for (const LessonGroup& group : lessonGroupsOf(rule.scope, index_, cohorts_))
                    withRoom.insert(group.begin(), group.end());
        std::map<std::size_t, LessonGroup> atHome;
        for (const Course& course : school_->courses) {
            const std::vector<std::size_t> homes = homesOf(course);
            if (homes.empty() || !std::ranges::all_of(homes, [&](std::size_t home) { return refused_.contains(home); }))
                continue;
            const std::size_t strongest =
                outweighs(rules_[homes.back()], rules_[homes.front()]) ? homes.back() : homes.front();
            for (const Lesson& lesson : course.lessons)
                if (!withRoom.contains(lesson.id) && !school_->timetable().placementOf(lesson.id).roomLocked)
                    atHome[strongest].push_back(lesson.id);
        }
        for (const std::size_t home : refused_) {
            report(
                Text::later("FET refuses a home room that is too small for a lesson or excludes another. This one is "
                            "written only for lessons that have no other room: %1."),
                rules_[home]);
            rules_[home].scope = LessonGroups{{atHome[home]}};
        }
    }

    void exemptLessonsThatDoNotFit(Rule& rule) {
        LessonGroup kept;
        LessonGroup tooLarge;
        for (const LessonGroup& group : lessonGroupsOf(rule.scope, index_, cohorts_)) {
            for (const LessonId lesson : group) {
                const bool fits = fitsInOneOf(rule.arguments[arg::rooms], index_.courseOf(lesson));
                (fits || !index_[lesson].active ? kept : tooLarge).push_back(lesson);
            }
        }
        if (tooLarge.empty())
            return;
        rule.scope = LessonGroups{{tooLarge}};
        report(Text::later("FET refuses a wish for rooms that are too small, so this one is left out: %1."), rule);
        rule.scope = LessonGroups{{kept}};
    }

    const School* school_;
    SchoolIndex index_;
    Cohorts cohorts_;
    QStringList* omitted_;
    std::vector<Rule> rules_;
    /// These two hold positions in rules_.
    std::map<Owner, std::size_t> homes_;
    std::set<std::size_t> refused_;
};

} // namespace

void makeRoomRulesAcceptable(School& school, QStringList& omitted) {
    school.rules = RoomRules(school, omitted).take();
}

void giveSuitesTwoSets(School& school, QStringList& omitted) {
    std::vector<Room> added;
    RoomId freeId = nextId(school.rooms);
    for (Room& room : school.rooms) {
        if (room.suite.size() != 1)
            continue;
        std::map<RoomId, RoomId> partnerOf;
        room.suite.emplace_back();
        for (const RoomId member : room.suite.front()) {
            partnerOf[member] = room.suite.back().emplace_back(RoomId{freeId.value++});
            added.push_back({{.id = partnerOf[member],
                              .name = Text::tr("%1, filler %2").arg(room.name, QString::number(partnerOf.size()))}});
        }
        for (auto& [lesson, placement] : school.timetable().placements)
            if (placement.room == room.id && placement.suiteRooms.size() == 1 &&
                partnerOf.contains(placement.suiteRooms.front()))
                placement.suiteRooms.push_back(partnerOf[placement.suiteRooms.front()]);
        omitted.append(
            Text::tr("FET needs two sets of rooms in \"%1\", so it has a second set of made-up rooms.").arg(room.name));
    }
    append(school.rooms, added);
}

} // namespace orario::fet
