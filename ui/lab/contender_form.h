#pragma once

#include "core/jobs/study.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLabel;

namespace orario::ui {

/// Chooses a method, and edits its parameters as its table describes them.
class ContenderForm : public QWidget {
    Q_OBJECT

public:
    explicit ContenderForm(QWidget* parent = nullptr);

    [[nodiscard]] const Contender& contender() const { return contender_; }
    void setContender(const Contender& contender);

Q_SIGNALS:
    /// The user has changed the method or a parameter.
    void edited();

private:
    void choose(const solvers::Solver& solver, solvers::Preset preset);
    void addField(const solvers::Setting& setting);

    Contender contender_;
    QComboBox* method_;
    QComboBox* preset_;
    QLabel* help_;
    QFormLayout* fields_;
};

/// The method's title, followed by the parameters that differ from their defaults.
QString titleOf(const Contender& contender);

} // namespace orario::ui
