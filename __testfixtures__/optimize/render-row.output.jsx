// Rows that a helper writes get a call too, and in a list of lists the id has both keys.
import { useState } from "react";
import useInlineMemo from "use-inline-memo";

const [DAYS, HOURS] = [["Mon", "Tue"], [9, 10, 11]];

const Cell = ({ isOn, children }) => <td className={isOn ? "on" : ""}>{children}</td>;

export default function App() {
  const memo = useInlineMemo();
  const [step, setStep] = useState(0);
  const renderHead = (hour) => memo.cell.lazy(
    () => (
      <Cell key={hour} isOn={hour === 9 + step}>
        <b>{hour}</b>
      </Cell>
    ),
    [hour, hour === 9 + step],
    hour
  );
  return (
    <main>
      <button onClick={() => setStep(step + 1)} />
      <table>
        <tbody>
          <tr>{HOURS.map(renderHead)}</tr>
          {DAYS.map((day) => (
            <tr key={day}>
              {HOURS.map((hour, index) => memo.hourCell.lazy(
                () => (
                  <Cell key={hour} isOn={index === step - 1}>
                    <i>{day}</i>
                  </Cell>
                ),
                [hour, index === step - 1, day],
                `${day}:${hour}`
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </main>
  );
}
