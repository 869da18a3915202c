#include "core/io/fet/constraint_forms.h"

#include "core/io/fet/export.h"
#include "core/model/queries.h"
#include "core/rules/families/allowed_rooms.h"
#include "core/rules/families/order.h"
#include "core/rules/parameters.h"

namespace orario::fet {
namespace {

/// Copies what a field can hold of the given arguments. False if the field needs something that they lack.
struct Carry {
    const RuleArguments* given;
    RuleArguments* carried;

    template <class T>
    [[nodiscard]] T carry(Key<T> key) const {
        carried->set(key, (*given)[key]);
        return (*given)[key];
    }

    bool operator()(const field::Number& number) const { return carry(number.key).has_value(); }
    bool operator()(const field::TagName& name) const { return carry(name.key).has_value(); }
    bool operator()(const field::Constant& /*field*/) const { return true; }
    bool operator()(field::DayOrHour /*field*/) const { return false; }
    bool operator()(field::OneRoom /*field*/) const { return carry(arg::rooms).size() == 1; }
    bool operator()(field::Rooms /*field*/) const { return carry(arg::rooms).size() > 1; }
    bool operator()(const field::Flag& flag) const {
        carried->set(flag.key, (*given)[flag.key]);
        return true;
    }
    bool operator()(const field::Times& /*times*/) const {
        carried->set(arg::times, (*given)[arg::times]);
        return true;
    }
    bool operator()(field::Interval /*field*/) const {
        carried->set(arg::from, (*given)[arg::from]);
        carried->set(arg::until, (*given)[arg::until]);
        return true;
    }
};

const ConstraintType* typeFor(const Rule& rule, About about) {
    // FET has the flag for teachers too, but refuses to work with it.
    if (rule.kind == RuleKind::Hours && rule.arguments[arg::evenIfEmpty] && !rule.arguments[arg::tag] &&
        std::holds_alternative<Selection<Teacher>>(rule.scope))
        return nullptr;
    for (const ConstraintType& type : constraintTypes()) {
        if (type.kind != rule.kind || type.about != about ||
            (type.weights == ConstraintType::Weights::MustOnly && !rule.isMust() && rule.enabled))
            continue;
        RuleArguments carried = type.preset;
        const auto carries = [&](const Field& field) { return std::visit(Carry{&rule.arguments, &carried}, field); };
        if (std::ranges::all_of(type.fields, carries) && carried == rule.arguments)
            return &type;
    }
    return nullptr;
}

class FormFinder {
public:
    using Forms = std::optional<std::vector<Form>>;

    FormFinder(const Rule& rule, const SchoolIndex& index, const Cohorts& cohorts)
        : rule_(&rule), index_(&index), cohorts_(&cohorts) {}

    Forms operator()(const Selection<Teacher>& teachers) const {
        return forPeople(teachers, About::OneTeacher, About::AllTeachers);
    }
    Forms operator()(const Selection<SchoolClass>& classes) const {
        return forPeople(classes, About::OneClass, About::AllClasses);
    }
    Forms operator()(const Selection<Room>& rooms) const { return forPeople(rooms, About::OneRoom, std::nullopt); }
    Forms operator()(const Selection<Course>& /*courses*/) const { return forListedLessons(); }
    Forms operator()(const LessonGroups& /*picked*/) const { return forListedLessons(); }

    Forms operator()(const LessonFilter& filter) const {
        for (const About about : shapesOf(filter))
            if (const ConstraintType* type = typeFor(*rule_, about))
                return {{{type, filter}}};
        return forListedLessons();
    }

private:
    template <class Item>
    [[nodiscard]] Forms forPeople(const Selection<Item>& people, About one, std::optional<About> all) const {
        if (const ConstraintType* type = people.all && all ? typeFor(*rule_, *all) : nullptr)
            return {{{type, people}}};
        const ConstraintType* type = typeFor(*rule_, one);
        if (type == nullptr)
            return std::nullopt;
        std::vector<Form> forms;
        for (const Id<Item> id : index_->selected(people))
            forms.push_back({type, Selection<Item>{.ids = {id}}});
        return forms;
    }

    [[nodiscard]] std::vector<About> shapesOf(const LessonFilter& filter) const {
        const auto keepsPositions = [](const Course& course) {
            return course.lessons.size() < 2 || isSplitActivity(course);
        };
        if (filter.position)
            return std::ranges::all_of(index_->school().courses, keepsPositions)
                       ? std::vector{About::FilterWithPosition}
                       : std::vector<About>();
        std::vector<About> shapes{About::FilterWithLength};
        if (filter.length)
            return shapes;
        shapes.push_back(About::Filter);
        if (!filter.teacher && !filter.schoolClass && filter.subject)
            shapes.push_back(filter.tag ? About::BySubjectAndTag : About::BySubject);
        else if (!filter.teacher && !filter.schoolClass && filter.tag)
            shapes.push_back(About::ByTag);
        return shapes;
    }

    /// No timetable meets such a rule, but FET passes over it.
    [[nodiscard]] bool asksForLessonsThatItLacks(const LessonGroup& group) const {
        return rule_->kind == RuleKind::SlotCount && rule_->enabled && rule_->arguments[arg::min] > 0 &&
               std::ranges::none_of(group, [&](LessonId lesson) { return (*index_)[lesson].active; });
    }

    [[nodiscard]] Forms forListedLessons() const {
        const ConstraintType* single = typeFor(*rule_, About::OneActivity);
        const ConstraintType* many = typeFor(*rule_, About::Activities);
        std::vector<Form> forms;
        for (const LessonGroup& group : lessonGroupsOf(rule_->scope, *index_, *cohorts_)) {
            if (asksForLessonsThatItLacks(group))
                return std::nullopt;
            if (single != nullptr) {
                for (const LessonId lesson : group)
                    forms.push_back({single, LessonGroups{{{lesson}}}});
            } else if (many != nullptr) {
                if (group.size() > (rule_->kind == RuleKind::SlotCount ? 0U : 1U))
                    forms.push_back({many, LessonGroups{{group}}});
            } else if (!addSequence(group, forms)) {
                return std::nullopt;
            }
        }
        return forms;
    }

    bool addSequence(const LessonGroup& group, std::vector<Form>& forms) const {
        const Sequence sequence = rule_->arguments[arg::sequence];
        const bool isBlock = sequence == Sequence::Adjacent && group.size() > 2;
        const ConstraintType* type = typeFor(*rule_, isBlock ? About::ThreeActivities : About::TwoActivities);
        if (type == nullptr || (isBlock && group.size() > 3))
            return false;
        if (isBlock)
            forms.push_back({type, LessonGroups{{group}}});
        else
            for (const auto& [earlier, later] : orderedPairs(group.size(), sequence))
                forms.push_back({type, LessonGroups{{{group[earlier], group[later]}}}});
        return true;
    }

    const Rule* rule_;
    const SchoolIndex* index_;
    const Cohorts* cohorts_;
};

} // namespace

std::optional<std::vector<Form>> formsOf(const Rule& rule, const SchoolIndex& index, const Cohorts& cohorts) {
    const RuleArguments& given = rule.arguments;
    if (given[arg::from] && given[arg::until] && index.position(*given[arg::until]) < index.position(*given[arg::from]))
        return std::nullopt;
    return std::visit(FormFinder(rule, index, cohorts), rule.scope);
}

} // namespace orario::fet
