#pragma once

#include "core/rules/compilation.h"

#include <QAbstractTableModel>

namespace orario::ui {

class Document;

/// The school's rules as sentences, each with a tick that switches it on and off.
class RuleListModel : public QAbstractTableModel {
    Q_OBJECT

public:
    struct Filter {
        std::optional<RuleKind> kind;
        /// Rules that name them, cover everyone of their kind, or are about their lessons.
        Who who;
        QString words;
    };

    RuleListModel(Document& document, QObject* parent);

    static QString strengthText(std::optional<Weight> weight);

    void refresh(const Filter& filter);
    [[nodiscard]] const std::vector<RuleId>& rules() const { return rules_; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(rules_.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 2; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    Document* document_;
    std::vector<RuleId> rules_;
};

} // namespace orario::ui
