// The server's half.
import { order, type Fields } from './schema';

const TAKEN = '+447400123456';

export interface Answer {
  phone?: string;
  errors?: [field: keyof Fields, message: string][];
}

export function placeOrder(posted: unknown): Answer {
  const { data, error } = order.safeParse(posted);
  if (error)
    return { errors: error.issues.map(({ path, message }) => [path[0] as keyof Fields, message]) };
  if (data.phone === TAKEN)
    return { errors: [['phone', 'That number belongs to another account.']] };
  return { phone: data.phone };
}
