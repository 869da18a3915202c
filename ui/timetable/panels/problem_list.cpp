#include "ui/timetable/panels/problem_list.h"

#include "core/advice/verdict.h"
#include "core/model/lists.h"
#include "core/rules/wording.h"
#include "ui/style/icons.h"
#include "ui/timetable/panels/lesson_tree.h"
#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QVBoxLayout>

#include <span>

namespace orario::ui {
namespace {

enum class Grouping : std::uint8_t { None, ByRule, ByPerson };

QStringList groupsOf(const Violation& violation, const SchoolIndex& index, Grouping grouping) {
    const Origin& origin = violation.origin;
    if (grouping == Grouping::None)
        return {};
    if (grouping == Grouping::ByRule && origin.rule)
        return {sentenceOf(index[*origin.rule], index)};
    if (grouping == Grouping::ByRule)
        return {origin.cause == Cause::Clash
                    ? ProblemList::tr("Clashes")
                    : ProblemList::tr("Lessons without the place, room or teacher that they need")};
    if (!std::holds_alternative<std::monostate>(origin.who))
        return {nameOf(origin.who, index)};
    QStringList teachers;
    for (const LessonId lesson : violation.lessons)
        teachers += index.names(index.courseOf(lesson).teachers);
    teachers.removeDuplicates();
    return teachers.isEmpty() || teachers.size() > 3 ? QStringList{ProblemList::tr("Nobody in particular")} : teachers;
}

} // namespace

ProblemList::ProblemList() : grouping_(new QComboBox), advice_(plainLabel()), tree_(new LessonTree(tr("Problems"))) {
    grouping_->addItems({tr("The worst first"), tr("By rule"), tr("By person")});
    grouping_->setObjectName("grouping");
    grouping_->setAccessibleName(tr("Grouping of the problems"));
    tree_->setObjectName("problems");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(3, 3, 3, 3);
    column->setSpacing(3);
    column->addWidget(grouping_);
    column->addWidget(advice_);
    column->addWidget(tree_, 1);
    connect(grouping_, &QComboBox::activated, this, &ProblemList::regrouped);
}

void ProblemList::list(const Assessment& assessment, const SchoolIndex& index, Standing standing) {
    const bool solving = standing == Standing::Solving;
    // Laying out more would slow the window down, and nobody reads that far while the list keeps changing.
    const int mostListed = solving ? 80 : 300;
    const bool barelyBegun = assessment.unplaced * 2 > assessment.lessons;
    const int count = barelyBegun ? 0 : countOf(assessment.violations);
    const std::array icons{glyphIcon(Glyph::Fault), glyphIcon(Glyph::Wish)};
    std::vector<LessonTree::Line> lines;
    for (const Violation& violation :
         std::span(assessment.violations).first(static_cast<std::size_t>(std::min(count, mostListed)))) {
        const bool isWish = violation.cost.feasible();
        const QString words = describe(violation, index);
        lines.push_back({isWish ? tr("%1 (cost %2)").arg(words, formatPoints(violation.cost)) : words,
                         icons.at(isWish ? 1 : 0), violation.lessons,
                         groupsOf(violation, index, static_cast<Grouping>(grouping_->currentIndex()))});
    }
    tree_->list(lines);

    QString advice =
        count > mostListed ? tr("The %n worst of %1 are listed.", nullptr, mostListed).arg(count) : QString();
    if (assessment.lessons == 0)
        advice = standing == Standing::Settled ? tr("There are no lessons yet. Enter them on the Courses page.")
                                               : tr("Checking the timetable…");
    else if (barelyBegun)
        advice = solving ? tr("Placing the lessons…")
                         : tr("%n lesson(s) to place. Press Start to make a timetable.", nullptr, assessment.unplaced);
    else if (!solving && !assessment.cost.feasible() && advice.isEmpty())
        advice = tr("Repair (F8) looks for the fewest moves that mend the musts.");
    else if (count == 0)
        advice = assessment.uncheckedRules == 0 ? tr("None: every must and every wish is met.")
                                                : tr("None found, but %n imported rule(s) could not be checked.",
                                                     nullptr, assessment.uncheckedRules);
    advice_->setText(advice);
    advice_->setVisible(!advice.isEmpty());
}

} // namespace orario::ui
