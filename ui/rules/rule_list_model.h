#pragma once

#include "ui/background/job.h"
#include "ui/rules/rule_filter.h"

#include <QAbstractTableModel>

namespace orario::ui {

class Document;

/// The school's rules as sentences, each with a tick that switches it on and off. Only the rows that a view asks
/// for are put into words.
class RuleListModel : public QAbstractTableModel {
    Q_OBJECT

public:
    RuleListModel(Document& document, QObject* parent);

    static QString strengthText(std::optional<Weight> weight);

    /// A slow filter is applied in the background, and the old rows stay until listed().
    void relist(const RuleFilter& filter);
    /// Forgets the rows' words, and has a view redraw those that it shows.
    void rewrite(int firstShown, int lastShown);
    [[nodiscard]] const std::vector<RuleId>& rules() const { return rules_; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(rules_.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 2; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    void listed();
    void searchFailed(const QString& cause);

private:
    struct Line {
        QString text;
        bool isFlawed = false;
    };

    void setRules(std::vector<RuleId> rules);
    const Line& lineOf(const Rule& rule) const;

    Document* document_;
    std::vector<RuleId> rules_;
    mutable std::map<RuleId, Line> lines_;
    Job search_;
};

} // namespace orario::ui
