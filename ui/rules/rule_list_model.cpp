#include "ui/rules/rule_list_model.h"

#include "core/editing/items.h"
#include "core/model/queries.h"
#include "core/rules/wording.h"
#include "ui/document/document.h"
#include "ui/style/colours.h"

#include <QApplication>
#include <QFontMetrics>
#include <QLocale>

namespace orario::ui {
namespace {

struct Concerns {
    const Rule* rule;
    const SchoolIndex* index;
    const Cohorts* cohorts;

    template <class Test>
    [[nodiscard]] bool anyCourse(Test test) const {
        return std::ranges::any_of(lessonGroupsOf(rule->scope, *index, *cohorts), [&](const LessonGroup& group) {
            return std::ranges::any_of(group, [&](LessonId lesson) { return test(index->courseOf(lesson)); });
        });
    }

    template <class Item>
    [[nodiscard]] bool selects(Id<Item> id) const {
        const auto* selection = std::get_if<Selection<Item>>(&rule->scope);
        return selection != nullptr && (selection->all || contains(selection->ids, id));
    }

    [[nodiscard]] bool listsRoom(RoomId room) const {
        return std::ranges::any_of(rule->arguments.given(), [&](const Argument& argument) {
            const auto* rooms = std::get_if<std::vector<RoomId>>(&argument.value);
            return rooms != nullptr && contains(*rooms, room);
        });
    }

    bool operator()(std::monostate /*anyone*/) const { return true; }
    bool operator()(RoomId room) const { return selects(room) || listsRoom(room); }
    bool operator()(TeacherId teacher) const {
        return selects(teacher) || anyCourse([&](const Course& course) { return contains(course.teachers, teacher); });
    }
    bool operator()(ClassId id) const {
        const auto overlaps = [&](ClassId other) { return cohorts->shareStudents(id, other); };
        const auto* classes = std::get_if<Selection<SchoolClass>>(&rule->scope);
        if (classes != nullptr)
            return classes->all || std::ranges::any_of(classes->ids, overlaps);
        return anyCourse([&](const Course& course) { return std::ranges::any_of(course.classes, overlaps); });
    }
};

} // namespace

RuleListModel::RuleListModel(Document& document, QObject* parent) : QAbstractTableModel(parent), document_(&document) {}

void RuleListModel::refresh(const Filter& filter) {
    const SchoolIndex& known = document_->index();
    const Cohorts cohorts(known);
    std::vector<RuleId> shown;
    for (const Rule& rule : document_->school().rules)
        if (filter.kind.value_or(rule.kind) == rule.kind && std::visit(Concerns{&rule, &known, &cohorts}, filter.who) &&
            (filter.words.isEmpty() ||
             (sentenceOf(rule, known) + ' ' + rule.comment).contains(filter.words, Qt::CaseInsensitive)))
            shown.push_back(rule.id);
    if (shown != rules_) {
        beginResetModel();
        rules_ = std::move(shown);
        endResetModel();
    } else if (!rules_.empty()) {
        Q_EMIT dataChanged(index(0, 0), index(countOf(rules_) - 1, 1));
    }
}

QVariant RuleListModel::data(const QModelIndex& index, int role) const {
    const RuleId id = rules_.at(static_cast<std::size_t>(index.row()));
    if (!document_->index().has(id))
        return {};
    const Rule& rule = document_->index()[id];
    if (role == Qt::CheckStateRole && index.column() == 0)
        return rule.enabled ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::ForegroundRole && !rule.enabled)
        return mutedText(QApplication::palette());
    if (role == Qt::SizeHintRole)
        return QSize(0, QFontMetrics(QApplication::font()).height() + 8);
    if (role == Qt::ToolTipRole)
        return "<p>" + sentenceOf(rule, document_->index()).toHtmlEscaped() + "</p>";
    if (role != Qt::DisplayRole)
        return {};
    return index.column() == 0 ? sentenceOf(rule, document_->index()) : strengthText(rule.weight);
}

QString RuleListModel::strengthText(std::optional<Weight> weight) {
    return weight ? tr("Wish, weight %1").arg(QLocale().toString(weight->value)) : tr("Must");
}

QVariant RuleListModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole
               ? QStringList{tr("Rule"), tr("Strength")}.at(section)
               : QVariant();
}

Qt::ItemFlags RuleListModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsUserCheckable, index.column() == 0);
}

bool RuleListModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole)
        return false;
    const bool enabled = value.toInt() == Qt::Checked;
    document_->edit(enabled ? tr("Switch a rule on") : tr("Switch a rule off"), [&](School& school) {
        itemOf(school, rules_.at(static_cast<std::size_t>(index.row()))).enabled = enabled;
    });
    return true;
}

} // namespace orario::ui
