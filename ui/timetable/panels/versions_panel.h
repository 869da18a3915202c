#pragma once

#include "core/advice/version_costs.h"
#include "ui/background/job.h"

#include <QWidget>

class QListWidget;
class QPushButton;

namespace orario::ui {

class Document;
class HandEditor;

/// The named versions of the timetable that the file holds, and the other timetables that the last run found.
class VersionsPanel : public QWidget {
    Q_OBJECT

public:
    VersionsPanel(Document& document, HandEditor& hand);

    /// Does nothing while the panel is hidden.
    void refresh();
    /// Lists a run's other timetables. They last until the next run, and are saved only if the user keeps them.
    void offer(const std::vector<Timetable>& alternatives);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// One for each row, under the name that the row shows.
    [[nodiscard]] std::vector<Timetable> listed() const;
    [[nodiscard]] std::vector<int> selectedRows() const;
    [[nodiscard]] bool isKept(int row) const;
    void showCosts(const std::vector<engine::Cost>& costs, int firstRow);
    void keep();
    void rename(int row, const QString& name);
    void use();
    void compareSelected();
    void remove();
    void enableButtons();

    Document* document_;
    HandEditor* hand_;
    QListWidget* list_;
    std::vector<Timetable> alternatives_;
    /// Used only by the work of `costing_`.
    std::shared_ptr<VersionCosts> costs_ = std::make_shared<VersionCosts>();
    Job costing_;
    QPushButton* use_ = nullptr;
    QPushButton* compare_ = nullptr;
    QPushButton* delete_ = nullptr;
};

} // namespace orario::ui
