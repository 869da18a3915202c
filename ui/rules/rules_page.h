#pragma once

#include "core/editing/school_change.h"
#include "core/rules/compilation.h"
#include "ui/document/page.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QHBoxLayout;
class QLineEdit;
class QTreeView;

namespace orario::ui {

class FeedbackLabel;
class RuleEditor;
class RuleListModel;

/// Every rule as a sentence, the form of the selected one, and the factors of the three groups of wishes.
class RulesPage : public Page {
    Q_OBJECT

public:
    explicit RulesPage(Document& document);

    /// Selects the rule, whatever the filters were.
    void reveal(RuleId rule);

protected:
    void refresh() override;

private:
    QHBoxLayout* makeTopRow();
    QHBoxLayout* makeFactorRow();
    void listPeople();
    void redrawList();
    void relist();
    void followList();
    void showCurrentRow();
    void enableActions();
    void clearFilters();
    [[nodiscard]] std::vector<RuleId> selectedRules() const;
    void select(RuleId rule);
    void add(RuleKind kind);
    void duplicateShown();
    void deleteSelected();

    RuleListModel* model_;
    QTreeView* list_;
    RuleEditor* editor_;
    QComboBox* who_;
    QComboBox* kind_;
    QLineEdit* search_;
    FeedbackLabel* feedback_;
    QCheckBox* normalise_;
    std::vector<std::pair<QDoubleSpinBox*, double WishPolicy::*>> factors_;
    /// One for each entry of `who_`.
    std::vector<Who> people_ = std::vector<Who>(1);
    /// What has changed since the last refresh().
    SchoolChange unseen_ = SchoolChange::everything();
};

} // namespace orario::ui
