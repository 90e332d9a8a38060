import * as channels from '../../src-shared/ipc/stock-channels.ts';
import { t } from '../../src-shared/language/translate.ts';
import { purchaseList } from '../../src-shared/order/reservations.ts';
import { saveFileAs } from '../app/dialogs.ts';
import { handle, type Handler } from '../app/handler.ts';
import { runTask } from '../solver-process/run-task.ts';
import { listReservations } from '../store/claims.ts';
import { addIntake, undoIntake } from '../store/intake.ts';
import { addMachine, archiveMachine, listMachines, saveMachine } from '../store/machines.ts';
import { archiveMaterial, listMaterials, saveMaterial } from '../store/materials.ts';
import { changeStock, deliverStock, moveStock, singleOutTopSheet } from '../store/piles.ts';
import { readSettings } from '../store/settings.ts';
import { archiveStock } from '../store/stock.ts';

export const handlers: Handler[] = [
  handle(channels.list, (_, { db }) => listMaterials(db)),
  handle(channels.saveMaterial, ({ id, rules, machineId }, { db }) => saveMaterial(db, id, rules, machineId)),
  handle(channels.archiveMaterial, ({ id, archived }, { db }) => archiveMaterial(db, id, archived)),
  handle(channels.listMachines, (_, { db }) => listMachines(db)),
  handle(channels.addMachine, (machine, { db }) => addMachine(db, machine)),
  handle(channels.saveMachine, ({ id, machine }, { db }) => saveMachine(db, id, machine)),
  handle(channels.archiveMachine, ({ id, archived }, { db }) => archiveMachine(db, id, archived)),
  handle(channels.listReservations, (_, { db }) => listReservations(db)),
  handle(channels.savePurchaseList, (_, { db, window }) => {
    const request = { lines: purchaseList(listMaterials(db), listReservations(db)), unit: readSettings(db).unit };
    const file = { name: t('To buy'), extension: 'xlsx', description: t('Excel workbook') };
    return saveFileAs(window, file, () => runTask('purchase', request));
  }),
  handle(channels.addStock, ({ materialId, stock }, { db }) => deliverStock(db, materialId, stock)),
  handle(channels.saveStock, ({ id, stock }, { db }) => changeStock(db, id, stock)),
  handle(channels.moveStock, ({ id, above }, { db }) => moveStock(db, id, above ?? 'bottom')),
  handle(channels.archiveStock, ({ id, archived }, { db }) => archiveStock(db, id, archived)),
  handle(channels.singleOutSheet, ({ id, defects }, { db }) => singleOutTopSheet(db, id, defects)),
  handle(channels.addIntake, (intake, { db }) => addIntake(db, intake)),
  handle(channels.undoIntake, (receipt, { db }) => undoIntake(db, receipt)),
];
