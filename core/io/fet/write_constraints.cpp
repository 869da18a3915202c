#include "core/io/fet/constraint_forms.h"
#include "core/io/fet/export.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/rules/families/allowed_rooms.h"
#include "core/rules/parameters.h"
#include "core/rules/wording.h"

#include <QLocale>

#include <set>

namespace orario::fet {
namespace {

void putTimes(XmlOut& out, const field::Times& tags, const std::vector<Slot>& times) {
    const std::vector<Slot> distinct = sortedSet(times);
    out.put(tags.count, countOf(distinct));
    for (const Slot slot : distinct) {
        out.element(tags.item, [&] {
            out.put(tags.day, slot.day);
            out.put(tags.hour, slot.period);
        });
    }
}

struct FieldWriter {
    XmlOut* out;
    const RuleArguments* arguments;

    void operator()(const field::Number& number) const { out->put(number.tag, (*arguments)[number.key]); }
    void operator()(const field::Flag& flag) const { out->putFlag(flag.tag, (*arguments)[flag.key] != flag.negated); }
    void operator()(const field::TagName& name) const { out->put(name.tag, (*arguments)[name.key]); }
    void operator()(const field::Times& tags) const { putTimes(*out, tags, (*arguments)[arg::times]); }
    void operator()(const field::Constant& constant) const { out->put(constant.tag, QString(constant.text)); }
    void operator()(field::DayOrHour /*field*/) const {}
    void operator()(field::OneRoom /*field*/) const { out->put("Room", (*arguments)[arg::rooms].front()); }
    void operator()(field::Rooms /*field*/) const {
        out->putCounted("Number_of_Preferred_Rooms", "Preferred_Room", (*arguments)[arg::rooms]);
    }
    void operator()(field::Interval /*field*/) const {
        const std::vector<Period>& periods = out->index().school().week.periods;
        const auto end =
            static_cast<std::size_t>(out->index().position((*arguments)[arg::until].value_or(periods.back().id))) + 1;
        out->put("Interval_Start_Hour", (*arguments)[arg::from].value_or(periods.front().id));
        out->put("Interval_End_Hour", end < periods.size() ? periods[end].name : QString());
    }
};

struct ScopeWriter {
    XmlOut* out;
    const ConstraintType* type;

    void operator()(const Selection<Teacher>& teachers) const { out->putEach(type->teacherTag, teachers.ids); }
    void operator()(const Selection<SchoolClass>& classes) const { out->putEach("Students", classes.ids); }
    void operator()(const Selection<Room>& rooms) const { out->putEach("Room", rooms.ids); }
    void operator()(const Selection<Course>& /*courses*/) const {}

    void operator()(const LessonGroups& picked) const {
        constexpr std::array ordinals{"First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id"};
        const std::vector<LessonId>& lessons = picked.groups.front();
        if (type->about == About::Activities)
            out->putCounted("Number_of_Activities", "Activity_Id", lessons);
        else
            for (std::size_t position = 0; position < lessons.size(); ++position)
                out->put(type->about == About::OneActivity ? "Activity_Id" : ordinals.at(position), lessons[position]);
    }

    void operator()(const LessonFilter& filter) const {
        if (type->kind == RuleKind::AllowedRooms) {
            if (filter.subject)
                out->put("Subject", filter.subject);
            if (filter.tag)
                out->put("Activity_Tag", filter.tag);
            return;
        }
        if (filter.position)
            out->put("Component_Number", filter.position);
        out->put("Teacher_Name", filter.teacher);
        out->put("Students_Name", filter.schoolClass);
        out->put("Subject_Name", filter.subject);
        out->put("Activity_Tag_Name", filter.tag);
        if (type->about != About::Filter)
            out->put("Duration", filter.length);
    }
};

class ConstraintWriter {
public:
    ConstraintWriter(XmlOut& out, QStringList& omitted) : out_(&out), school_(&out.index().school()) {
        const Cohorts cohorts(out.index());
        double heaviest = 0;
        for (const Rule& rule : school_->rules) {
            const std::optional<std::vector<Form>> forms = formsOf(rule, out.index(), cohorts);
            if (!forms) {
                omitted.append(
                    Text::tr("FET cannot express this %1: %2.")
                        .arg(rule.isMust() ? Text::tr("must") : Text::tr("wish"), sentenceOf(rule, out.index())));
                continue;
            }
            if (!forms->empty() && forms->front().type->newerThanExport)
                omitted.append(
                    Text::tr("Only a FET newer than 6.8.5 follows this rule: %1.").arg(sentenceOf(rule, out.index())));
            heaviest = std::max(heaviest, rule.weight.value_or(Weight{0}).value);
            expressed_.emplace_back(&rule, *forms);
        }
        // 100% would make a wish a must.
        if (constexpr double heaviestPercent = 95; heaviest >= 1) {
            percentPerPoint_ = heaviestPercent / heaviest;
            omitted.append(Text::tr("The weights of wishes are scaled so that the heaviest is 95%."));
        }
    }

    void writeTime() {
        putPlain("BasicCompulsoryTime", [] {});
        if (!school_->week.breaks.empty())
            putPlain("BreakTimes",
                     [&] { putTimes(*out_, {"Number_of_Break_Times", "Break_Time"}, school_->week.breaks); });
        putRules(false);
        out_->putForeign(ForeignItem::Kind::TimeRule);
        for (const Course& course : school_->courses) {
            for (const Lesson& lesson : course.lessons) {
                if (lesson.fixedStart)
                    pinTime(lesson.id, *lesson.fixedStart, true);
                if (const Placement& placement = school_->timetable().placementOf(lesson.id);
                    placement.start && placement.start != lesson.fixedStart)
                    pinTime(lesson.id, *placement.start, false);
            }
        }
    }

    void writeSpace() {
        putPlain("BasicCompulsorySpace", [] {});
        putRules(true);
        out_->putForeign(ForeignItem::Kind::SpaceRule);
        for (const auto& [lesson, placement] : school_->timetable().placements)
            if (placement.room && (placement.start || placement.roomLocked) &&
                (!placement.suiteRooms.empty() || !fixedRooms_.contains({lesson, *placement.room})))
                pinRoom(lesson, placement);
    }

private:
    template <class Content>
    void putConstraint(const std::string& name, const Rule& rule, Content content) {
        const double percent = rule.weight ? std::round(rule.weight->value * percentPerPoint_ * 1e6) / 1e6 : 100;
        out_->element("Constraint" + QString::fromStdString(name), [&] {
            out_->put("Weight_Percentage", QString::number(percent, 'f', QLocale::FloatingPointShortest));
            content();
            out_->putFlag("Active", rule.enabled);
            out_->put("Comments", rule.comment);
        });
    }

    template <class Content>
    void putPlain(const std::string& name, Content content) {
        putConstraint(name, Rule{}, content);
    }

    void putForm(const Rule& rule, const Form& form) {
        putConstraint(form.type->name, rule, [&] {
            std::visit(ScopeWriter{out_, form.type}, form.scope);
            for (const Field& field : form.type->fields)
                std::visit(FieldWriter{out_, &rule.arguments}, field);
            if (form.type->name != "ActivityPreferredRoom")
                return;
            out_->putFlag("Permanently_Locked", rule.isMust());
            if (rule.isMust() && rule.enabled)
                fixedRooms_.emplace(std::get<LessonGroups>(form.scope).groups.front().front(),
                                    rule.arguments[arg::rooms].front());
        });
    }

    void putRules(bool aboutSpace) {
        for (const auto& [rule, forms] : expressed_)
            for (const Form& form : forms)
                if (form.type->isAboutSpace() == aboutSpace)
                    putForm(*rule, form);
    }

    void pinTime(LessonId lesson, Slot start, bool permanent) {
        putPlain("ActivityPreferredStartingTime", [&] {
            out_->put("Activity_Id", lesson);
            out_->put("Preferred_Day", start.day);
            out_->put("Preferred_Hour", start.period);
            out_->putFlag("Permanently_Locked", permanent);
        });
    }

    void pinRoom(LessonId lesson, const Placement& placement) {
        putPlain("ActivityPreferredRoom", [&] {
            out_->put("Activity_Id", lesson);
            out_->put("Room", placement.room);
            if (!placement.suiteRooms.empty())
                out_->putCounted("Number_of_Real_Rooms", "Real_Room", placement.suiteRooms);
            out_->putFlag("Permanently_Locked", false);
        });
    }

    XmlOut* out_;
    const School* school_;
    std::vector<std::pair<const Rule*, std::vector<Form>>> expressed_;
    double percentPerPoint_ = 100;
    /// Rooms that a rule has pinned already.
    std::set<std::pair<LessonId, RoomId>> fixedRooms_;
};

} // namespace

void writeConstraints(XmlOut& out, QStringList& omitted) {
    ConstraintWriter writer(out, omitted);
    out.element("Time_Constraints_List", [&] { writer.writeTime(); });
    out.element("Space_Constraints_List", [&] { writer.writeSpace(); });
}

} // namespace orario::fet
