// With experimentalDecorators and reflect-metadata, a field's own type is enough. Build it with tsc.
import 'reflect-metadata';
import { Argument, Command, Flag, Option, parseInto } from 'argclass';

@Command({ name: 'loan', description: 'Work out the monthly payment on a loan' })
class Loan {
  @Argument({ description: 'The sum borrowed' }) amount!: number;
  @Option({ short: 'r', required: true, description: 'Interest, in percent a year' }) rate!: number;
  @Option({ short: 'y', description: 'The term' }) years = 10;
  @Option({ description: 'Paid at the start' }) deposit?: number;
  @Flag({ description: 'Also show what it costs in all' }) total = false;
}

const loan = parseInto(Loan, process.argv);
const owed = loan.amount - (loan.deposit ?? 0);
const months = loan.years * 12;
const rate = loan.rate / 1200;
const payment = rate ? (owed * rate) / (1 - (1 + rate) ** -months) : owed / months;
console.log(`${payment.toFixed(2)} a month`);
if (loan.total) console.log(`${(payment * months).toFixed(2)} in all`);
