import { useFormik } from 'formik';
import 'phone-list-field/countries/gb';
import { PhoneListInput } from 'phone-list-field/react';

export default function ReactFormik() {
  const formik = useFormik({ initialValues: { phone: '+442079460958' }, onSubmit() {} });
  return (
    <form>
      <PhoneListInput label="Phones" country="GB" {...formik.getFieldProps('phone')} />
      <output>{formik.values.phone}</output>
      <button
        type="button"
        id="load"
        onClick={() => formik.setFieldValue('phone', '+447400123456')}
      >
        Load
      </button>
      <button type="button" id="clear" onClick={() => formik.resetForm()}>
        Reset
      </button>
    </form>
  );
}
