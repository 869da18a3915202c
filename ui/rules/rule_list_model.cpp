#include "ui/rules/rule_list_model.h"

#include "core/editing/items.h"
#include "core/rules/flaws.h"
#include "core/rules/wording.h"
#include "ui/document/document.h"
#include "ui/style/colours.h"
#include "ui/style/icons.h"

#include <QApplication>
#include <QFontMetrics>
#include <QLocale>

namespace orario::ui {

RuleListModel::RuleListModel(Document& document, QObject* parent) : QAbstractTableModel(parent), document_(&document) {}

void RuleListModel::relist(const RuleFilter& filter) {
    search_.cancel();
    if (!filter.isSlow()) {
        setRules(matchingRules(filter, document_->index()));
        return;
    }
    search_.start(
        [filter, school = document_->snapshot()](JobControl& control) {
            return matchingRules(filter, SchoolIndex(*school), [&] { return control.isCancelled(); });
        },
        [this](std::vector<RuleId> found) { setRules(std::move(found)); },
        [this](const QString& cause) { Q_EMIT searchFailed(cause); });
    search_.awaitBriefly();
}

void RuleListModel::setRules(std::vector<RuleId> rules) {
    // The school may have changed during a search while the page was hidden.
    std::erase_if(rules, [this](RuleId rule) { return !document_->index().has(rule); });
    if (rules != rules_) {
        beginResetModel();
        rules_ = std::move(rules);
        endResetModel();
    }
    Q_EMIT listed();
}

void RuleListModel::rewrite(int firstShown, int lastShown) {
    lines_.clear();
    if (firstShown >= 0 && firstShown <= lastShown)
        Q_EMIT dataChanged(index(firstShown, 0), index(lastShown, 1));
}

const RuleListModel::Line& RuleListModel::lineOf(const Rule& rule) const {
    const auto [line, isNew] = lines_.try_emplace(rule.id);
    if (isNew) {
        const QString sentence = sentenceOf(rule, document_->index());
        const std::optional<Flaw> flaw = flawIn(rule, document_->index());
        line->second = {flaw ? tr("%1 (%2)", "rule, what is wrong with it").arg(sentence, flaw->cause) : sentence,
                        flaw.has_value()};
    }
    return line->second;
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
        return "<p>" + lineOf(rule).text.toHtmlEscaped() + "</p>";
    if (role == Qt::DecorationRole && index.column() == 1 && lineOf(rule).isFlawed)
        return glyphIcon(Glyph::Fault);
    if (role != Qt::DisplayRole)
        return {};
    if (index.column() == 0)
        return lineOf(rule).text;
    return lineOf(rule).isFlawed ? tr("Not applied") : strengthText(rule.weight);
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
    const RuleId id = rules_.at(static_cast<std::size_t>(index.row()));
    if (role != Qt::CheckStateRole || !document_->index().has(id))
        return false;
    const bool enabled = value.toInt() == Qt::Checked;
    document_->edit(enabled ? tr("Switch a rule on") : tr("Switch a rule off"),
                    [&](School& school) { itemOf(school, id).enabled = enabled; });
    return true;
}

} // namespace orario::ui
