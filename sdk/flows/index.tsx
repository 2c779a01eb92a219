// Schema version 3. The renderer loads this with import(), and nothing else may import from this folder.
import type { Flows } from "../renderer/host";
import { extend } from "./extend";
import { Checkbox, Radio, Rating, Select, Slider } from "./fields/choices";
import { DateField } from "./fields/date";
import { Duration } from "./fields/duration";
import { Picker } from "./fields/picker";
import { TextField } from "./fields/text-field";
import { FormView } from "./form/form-view";
import { RemoteView } from "./remote/remote-view";
import { Rows } from "./remote/rows";
import { AppBar } from "./screens/app-bar";
import { Drawer } from "./screens/drawer";
import { Screens } from "./screens/screens";
import { Table, tableRowView } from "./views/table";
import { webView } from "./views/web";

export const flows: Flows = {
  extend,
  Root: Screens,
  Repeat: Rows,
  views: {
    form: (props) => <FormView {...props} />,
    textField: (props) => <TextField {...props} />,
    select: (props) => <Select {...props} />,
    checkbox: (props) => <Checkbox {...props} />,
    switch: (props) => <Checkbox {...props} />,
    radio: (props) => <Radio {...props} />,
    slider: (props) => <Slider {...props} />,
    rating: (props) => <Rating {...props} />,
    date: (props) => <DateField {...props} />,
    duration: (props) => <Duration {...props} />,
    picker: (props) => <Picker {...props} />,
    remote: (props) => <RemoteView {...props} />,
    appBar: (props) => <AppBar {...props} />,
    drawer: (props) => <Drawer {...props} />,
    table: (props) => <Table {...props} />,
    web: webView,
    ...{ tableRow: tableRowView },
  },
};
