import { useFormik } from 'formik';
import { PhoneListInput } from 'phone-list-field/react';

export default function ReactFormik() {
  const formik = useFormik({ initialValues: { phone: '74957221625' }, onSubmit() {} });
  return (
    <form>
      <PhoneListInput label="Phones" phoneCode="7495" {...formik.getFieldProps('phone')} />
      <output>{formik.values.phone}</output>
      <button type="button" id="load" onClick={() => formik.setFieldValue('phone', '79681273132')}>
        Load
      </button>
      <button type="button" id="clear" onClick={() => formik.resetForm()}>
        Reset
      </button>
    </form>
  );
}
