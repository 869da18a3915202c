#pragma once

#include "ui/lab/study_page.h"

class QCheckBox;
class QComboBox;
class QListWidget;
class QTreeWidget;

namespace orario::ui {

class ContenderForm;
class CurveChart;

/// Runs several methods side by side, with their curves on one plot and their results in a table.
class ComparisonPage : public StudyPage {
    Q_OBJECT

public:
    explicit ComparisonPage(Document& document);

private:
    [[nodiscard]] std::vector<Contender> plan() const override { return contenders_; }
    void studyReplaced() override;
    void showResults() override;

    void buildSetup();
    void buildResults();
    void listContenders(std::size_t current);
    void showCurves();
    void showTable();

    std::vector<Contender> contenders_;
    QListWidget* list_;
    ContenderForm* form_;
    QComboBox* quantity_;
    QCheckBox* showsMean_;
    CurveChart* chart_;
    QTreeWidget* table_;
};

} // namespace orario::ui
