#pragma once

#include "ui/lab/study_page.h"

class QComboBox;
class QGridLayout;
class QTableWidget;

namespace orario::ui {

class ContenderForm;
class SettingBox;

/// Runs one method over a grid of values of two parameters, and shows the costs as a heat map.
class SweepPage : public StudyPage {
    Q_OBJECT

public:
    explicit SweepPage(Document& document);

private:
    struct Axis {
        QComboBox* parameter = nullptr;
        SettingBox* from = nullptr;
        SettingBox* to = nullptr;
        QSpinBox* count = nullptr;
    };

    [[nodiscard]] std::vector<Contender> plan() const override;
    void studyReplaced() override;
    void showResults() override;

    Axis addAxis(QGridLayout& grid, const QString& title);
    void listParameters();
    void suggestRange(const Axis& axis);
    [[nodiscard]] const solvers::Setting& settingOf(const Axis& axis) const;
    [[nodiscard]] static std::vector<double> valuesOf(const Axis& axis);

    ContenderForm* form_;
    const solvers::Solver* listed_ = nullptr;
    Axis down_;
    Axis across_;
    QTableWidget* map_;
};

} // namespace orario::ui
